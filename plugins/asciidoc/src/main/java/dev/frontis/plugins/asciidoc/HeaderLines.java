package dev.frontis.plugins.asciidoc;

import dev.frontis.api.text.Names;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hands out the lines of a document with its conditionals and includes applied. */
final class HeaderLines {
  /** Group 1 is the target, and group 2 what stands in the brackets. */
  static final Pattern INCLUDE = Pattern.compile("include::([^\\s\\[][^\\[]*)\\[(.*)\\]");

  private static final Pattern CONDITIONAL =
      Pattern.compile("(ifdef|ifndef|ifeval|endif)::([^\\s\\[]*)\\[(.*)\\]");
  private static final Pattern COMPARISON = Pattern.compile("(.+?) *([=!<>]=|[<>]) *(.+)");
  private static final int MOST_INCLUDES = 64;

  /**
   * A line.
   *
   * @param number its line in the document, or that of the include which brought it
   * @param end the offset in the document after that line
   * @param folder the folder of its file, from that of the document
   */
  record Line(String text, int number, int end, String folder) {}

  private final String text;
  private final Attributes attributes;
  private final Function<String, @Nullable String> files;
  private final Deque<Line> waiting = new ArrayDeque<>();
  private int offset;
  private int number;
  private int skipping;
  private int includes;

  /** {@code files} gives the text at a path from the document's folder, or null. */
  HeaderLines(String text, Attributes attributes, Function<String, @Nullable String> files) {
    this.text = text;
    this.attributes = attributes;
    this.files = files;
  }

  /** Returns the next line, or null at the end. An include that cannot be followed is dropped. */
  @Nullable Line next() {
    for (Line line = raw(); line != null; line = raw()) {
      boolean directive = line.text.endsWith("]") && line.text.contains("::");
      if (!(directive && apply(line)) && skipping == 0) {
        return line;
      }
    }
    return null;
  }

  /** Returns the next line as it is written, or null at the end. */
  @Nullable Line raw() {
    if (!waiting.isEmpty() || offset == text.length()) {
      return waiting.poll();
    }
    int start = offset;
    int end = text.indexOf('\n', start);
    offset = end < 0 ? text.length() : end + 1;
    return new Line(text.substring(start, offset).stripTrailing(), ++number, offset, "");
  }

  void putBack(Line line) {
    waiting.push(line);
  }

  /** Returns false if the line is no directive after all. */
  private boolean apply(Line line) {
    Matcher conditional = CONDITIONAL.matcher(line.text);
    if (conditional.matches()) {
      condition(line, conditional.group(1), conditional.group(2), conditional.group(3));
      return true;
    }
    Matcher include = INCLUDE.matcher(line.text);
    if (!include.matches()) {
      return false;
    }
    if (skipping == 0 && include.group(2).isEmpty() && includes++ < MOST_INCLUDES) {
      String target = attributes.expand(include.group(1));
      String path = target.startsWith("/") ? target : Names.join(line.folder, target);
      List<String> lines = Objects.requireNonNullElse(files.apply(path), "").lines().toList();
      for (int i = lines.size() - 1; i >= 0; i--) {
        putBack(new Line(lines.get(i).stripTrailing(), line.number, line.end, Names.folder(path)));
      }
    }
    return true;
  }

  private void condition(Line line, String kind, String names, String inside) {
    boolean opensBlock = kind.equals("ifeval") || inside.isEmpty();
    if (kind.equals("endif")) {
      skipping = Math.max(0, skipping - 1);
    } else if (skipping > 0 || !holds(kind, names.toLowerCase(Locale.ROOT), inside)) {
      skipping += opensBlock ? 1 : 0;
    } else if (!opensBlock) {
      putBack(new Line(inside, line.number, line.end, line.folder));
    }
  }

  private boolean holds(String kind, String names, String inside) {
    if (kind.equals("ifeval")) {
      Matcher parts = COMPARISON.matcher(inside.strip());
      return parts.matches() && compare(parts.group(1), parts.group(2), parts.group(3));
    }
    Stream<String> each = Stream.of(names.split("[,+]", -1));
    Predicate<String> isSet = name -> attributes.get(name) != null;
    boolean set = names.contains("+") ? each.allMatch(isSet) : each.anyMatch(isSet);
    return set == kind.equals("ifdef");
  }

  private boolean compare(String left, String operator, String right) {
    String a = operand(left);
    String b = operand(right);
    String numeral = "-?\\d+(\\.\\d+)?";
    int order =
        a.matches(numeral) && b.matches(numeral)
            ? Double.compare(Double.parseDouble(a), Double.parseDouble(b))
            : a.compareTo(b);
    return operator.equals("!=")
        ? order != 0
        : operator.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
  }

  private String operand(String written) {
    return attributes.expand(written).replaceAll("\\{[\\w-]++\\}|^[\"']|[\"']$", "");
  }
}
