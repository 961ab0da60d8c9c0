package dev.frontis.engine.internal.support;

import dev.frontis.api.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds values that YAML takes for comments, as in {@code color: #fff} or {@code title: Fix #2}.
 */
public final class LostValues {
  /** Apart, so that YAML with no such sign compiles no pattern. */
  private static final class Patterns {
    static final Pattern EMPTY =
        Pattern.compile(" *+(?:- ++)*(?:[^#'\"\\s][^#:]*+:|-) ++(#[\\w-]++);?(?: ++#.*)?\\s*+");
    static final Pattern CUT =
        Pattern.compile("(?:title|description): ++[^#'\"|>]++(?<= )(#\\d++).*");
    static final Pattern BLOCK = Pattern.compile("[^#]*[:-] ++[|>][-+\\d]*+(?: ++#.*)?\\s*+");
    static final Pattern COLOR_OR_NUMBER =
        Pattern.compile("#(?:\\d+|\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");
    static final Pattern ADDRESS_KEY =
        Pattern.compile("(?i)[ -]*+[\\w-]*(?:href|anchor|channel|hashtag|colou?r): .*");
  }

  private LostValues() {}

  /** Returns whether YAML is worth a closer look. */
  public static boolean mayBeIn(String yaml) {
    for (int at = yaml.indexOf(" #"); at >= 0; at = yaml.indexOf(" #", at + 1)) {
      if (at + 2 < yaml.length() && Character.isLetterOrDigit(yaml.charAt(at + 2))) {
        return true;
      }
    }
    return false;
  }

  /** Returns a warning for each, given YAML that starts at the top of its file. */
  public static List<Diagnostic> in(String file, String yaml) {
    List<Diagnostic> warnings = new ArrayList<>();
    List<String> lines = mayBeIn(yaml) ? yaml.lines().toList() : List.of();
    int block = -1;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.isBlank() || (block >= 0 && indent(line) > block)) {
        continue;
      }
      block = Patterns.BLOCK.matcher(line).matches() ? indent(line) : -1;
      Matcher empty = Patterns.EMPTY.matcher(line);
      Matcher match = empty.matches() ? empty : Patterns.CUT.matcher(line);
      boolean lost =
          empty.matches() ? isValue(empty.group(1), line) && !goesOn(lines, i) : match.matches();
      if (lost) {
        warnings.add(
            Diagnostic.warning(
                    "YAML reads " + match.group(1) + " as a comment, unless the value is in quotes")
                .in(file)
                .at(i + 1, match.start(1) + 1)
                .withHint("put quotes around the value, or a space after the # of a comment"));
      }
    }
    return warnings;
  }

  /** Many a config has "twitter: #username" for a key that is left to be filled in. */
  private static boolean isValue(String comment, String line) {
    return Patterns.COLOR_OR_NUMBER.matcher(comment).matches()
        || Patterns.ADDRESS_KEY.matcher(line).matches();
  }

  /** Returns whether the value of a line is on the lines below it. */
  private static boolean goesOn(List<String> lines, int at) {
    String line = lines.get(at);
    boolean item = line.stripLeading().startsWith("- ");
    boolean keyed = line.substring(0, line.indexOf('#')).contains(":");
    int depth = indent(line) + (item && keyed ? 2 : 0);
    for (String next : lines.subList(at + 1, lines.size())) {
      String text = next.stripLeading();
      if (!text.isEmpty() && !text.startsWith("#")) {
        return indent(next) > depth || (keyed && indent(next) == depth && text.startsWith("- "));
      }
    }
    return false;
  }

  private static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }
}
