package dev.frontis.engine.internal.check;

import static java.util.stream.Collectors.joining;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.model.Output;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds where an address in a built page was written. Liquid and Markdown keep no map from output
 * to source, so this looks for the address, as a whole, in the files that made the page.
 */
final class Mentions {
  /** A source file; its {@code text} ends lines with LF. */
  record Text(String shown, String text, String searched) {
    static Text of(String shown, String text, boolean markdown) {
      return new Text(shown, text, markdown ? blank(CODE, text) : text);
    }
  }

  private static final Pattern CODE =
      Pattern.compile(
          "(?ms)^[ \\t>]*(`{3,}|~{3,})[^`\\n]*\\n.*?^[ \\t>]*\\1"
              + "|\\{%-?\\s*highlight\\b.*?endhighlight|(`++)[^\\n]*?\\2|<!--.*?-->");
  // What stands before an address in a link, and then what stands before one that is a value.
  private static final List<Pattern> OPENINGS =
      List.of(
          Pattern.compile(
              "(?is)(?:]\\(\\s*<?|]:\\s*<?|url\\(\\s*['\"]?|(?:href|src|data|poster|cite|action|background|longdesc)\\s*=\\s*['\"]?"
                  + "|srcset\\s*=\\s*['\"](?:[^'\"]*,\\s*)?|}}|%}|\\{\\{-?\\s*['\"])\\z"),
          Pattern.compile("(?:['\"<\\[,=]\\s*|[:-] +)\\z"));
  private static final String CLOSINGS = " \t\n\"')>],}";
  private static final int LOOK_BACK = 200;
  private static final Pattern BEFORE_FRAGMENT = Pattern.compile("[\\w/}]\\z");
  private static final Pattern VALUE = Pattern.compile("\\{\\{[^}\\n]*+}}");
  private static final Pattern COMPUTED =
      Pattern.compile(
          "(?:(?:href|src)=['\"]|]\\()((?:[^\\s'\"(){]*+" + VALUE + ")++[^\\s'\"()]*+)");
  private static final int FEWEST_FIXED = 4;

  private record Wanted(String address, boolean fragmentWillDo) {}

  private record Mention(Text file, int line, int column) {}

  private final String url;
  private final String basePath;
  private final Sources sources;
  private final Map<Wanted, List<Mention>> elsewhere = new ConcurrentHashMap<>();

  Mentions(String url, String basePath, Sources sources) {
    this.url = url;
    this.basePath = basePath;
    this.sources = sources;
  }

  /**
   * Returns {@code problem} placed at each mention in the likeliest file that has any, or nothing.
   *
   * @param fragmentWillDo whether only the part from "#" is at fault, so that it will do to find it
   */
  List<Diagnostic> place(Diagnostic problem, String address, boolean fragmentWillDo, Output page) {
    Wanted wanted = new Wanted(address, fragmentWillDo);
    List<Mention> found = search(wanted, sources.of(page));
    if (found.isEmpty()) {
      found = elsewhere.computeIfAbsent(wanted, this::searchEverywhere);
    }
    return found.stream()
        .map(it -> problem.in(it.file.shown).at(it.line, it.column).withExcerptFrom(it.file.text))
        .toList();
  }

  private List<Mention> searchEverywhere(Wanted wanted) {
    List<Text> files = sources.all();
    List<Mention> found = search(wanted, files);
    return found.isEmpty() ? computed(wanted.address, files) : found;
  }

  /** Finds the link, such as "/v{{ version }}.zip", whose fixed parts spell most of an address. */
  private static List<Mention> computed(String address, List<Text> files) {
    List<Mention> best = List.of();
    int most = FEWEST_FIXED - 1;
    for (Text file : files) {
      Matcher link = COMPUTED.matcher(file.searched());
      while (link.find()) {
        String[] parts = VALUE.split(link.group(1), -1);
        int fixed = String.join("", parts).length();
        String shape = Arrays.stream(parts).map(Pattern::quote).collect(joining(".*"));
        if (fixed > most && address.matches(shape)) {
          most = fixed;
          best = List.of(mention(file, link.start(1)));
        }
      }
    }
    return best;
  }

  private static Mention mention(Text file, int at) {
    String text = file.searched();
    int lineStart = text.lastIndexOf('\n', at - 1) + 1;
    int line = 1 + (int) text.chars().limit(lineStart).filter(c -> c == '\n').count();
    return new Mention(file, line, at - lineStart + 1);
  }

  private List<Mention> search(Wanted wanted, List<Text> files) {
    List<Mention> found = search(spellings(wanted.address), OPENINGS, files);
    if (!found.isEmpty() || !wanted.fragmentWillDo) {
      return found;
    }
    // A link to "other.md#part" is built as one to "/other/#part".
    String fragment = wanted.address.substring(wanted.address.indexOf('#'));
    return search(List.of(fragment, Urls.decode(fragment)), List.of(BEFORE_FRAGMENT), files);
  }

  private static List<Mention> search(
      Iterable<String> spellings, List<Pattern> openings, List<Text> files) {
    for (Pattern opening : openings) {
      for (Text file : files) {
        for (String spelling : spellings) {
          List<Mention> found = find(file, spelling, opening);
          if (!found.isEmpty()) {
            return found;
          }
        }
      }
    }
    return List.of();
  }

  /** Returns the address, and what it may have been before filters and Markdown got to it. */
  private Set<String> spellings(String address) {
    Set<String> forms = new LinkedHashSet<>(List.of(address));
    String rest = address;
    for (String prefix : List.of(url, basePath, "/")) {
      rest = rest.startsWith(prefix) ? rest.substring(prefix.length()) : rest;
      forms.add(rest);
      // A template often adds a query to defeat caches.
      forms.add(rest.contains("?") ? rest.substring(0, rest.indexOf('?') + 1) : rest);
    }
    // With relative_urls, an address that was written from the root now climbs to it.
    String unclimbed = address.replaceFirst("^(?:\\.\\.?/)++", "");
    forms.add("/" + unclimbed);
    Set<String> spellings = new LinkedHashSet<>();
    for (String form : forms) {
      spellings.addAll(List.of(form, Urls.decode(form), form.replace("&", "&amp;")));
    }
    spellings.remove("");
    return spellings;
  }

  private static List<Mention> find(Text file, String spelling, Pattern opening) {
    List<Mention> found = new ArrayList<>();
    String text = file.searched();
    for (int at = text.indexOf(spelling); at >= 0; at = text.indexOf(spelling, at + 1)) {
      int end = at + spelling.length();
      boolean closed =
          end == text.length() || CLOSINGS.indexOf(text.charAt(end)) >= 0 || spelling.endsWith("?");
      if (closed && opening.matcher(text).region(Math.max(0, at - LOOK_BACK), at).find()) {
        found.add(mention(file, at));
      }
    }
    return found;
  }

  /** Puts spaces in place of each match, so that all else stays where it is. */
  private static String blank(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    char[] chars = text.toCharArray();
    while (matcher.find()) {
      for (int i = matcher.start(); i < matcher.end(); i++) {
        chars[i] = chars[i] == '\n' ? '\n' : ' ';
      }
    }
    return new String(chars);
  }
}
