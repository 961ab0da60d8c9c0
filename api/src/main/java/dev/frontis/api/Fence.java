package dev.frontis.api;

import dev.frontis.api.internal.Lines;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds a fenced block without regular expressions: between a format's own delimiters, or in a
 * labelled fence of dashes, tildes, backticks or pounds such as {@code ~~~toml}. Immutable.
 */
public final class Fence {
  private final String delimiter;
  private final String otherCloser;
  private final List<String> labels;

  /**
   * The offsets of a block in its text.
   *
   * @param start where the line after the opening fence starts
   * @param end where the closing fence starts
   * @param contentStart where the line after the closing fence starts
   */
  public record Span(int start, int end, int contentStart) {}

  private Fence(String delimiter, String otherCloser, List<String> labels) {
    this.delimiter = delimiter;
    this.otherCloser = otherCloser;
    this.labels = labels;
  }

  /** Returns the fence of a format with this delimiter and these lower-case labels. */
  public static Fence of(String delimiter, String... labels) {
    return new Fence(delimiter, delimiter, List.of(labels));
  }

  /** Returns this fence with a second way to close its delimiter, as YAML has in three dots. */
  public Fence alsoClosedBy(String closer) {
    return new Fence(delimiter, closer, labels);
  }

  /** Returns whether the first line of {@code file} that is not blank opens this fence. */
  public boolean opens(Source file) {
    return opener(file.text(), file.start()) != null;
  }

  /**
   * Returns the block, or empty if the file does not open with this fence.
   *
   * @throws DiagnosticException if it opens and is never closed
   */
  public Optional<Span> find(Source file) {
    String text = file.text();
    int first = file.start();
    String fence = opener(text, first);
    if (fence == null) {
      return Optional.empty();
    }
    boolean own = fence.equals(delimiter);
    int start = Lines.next(text, first);
    for (int at = start; at < text.length(); at = Lines.next(text, at)) {
      if (isLine(text, at, fence) || (own && isLine(text, at, otherCloser))) {
        return Optional.of(new Span(start, at, Lines.next(text, at)));
      }
    }
    throw new DiagnosticException(
        file.error(first, "this front matter is never closed by a line of " + fence)
            .withHint("end it with " + fence + " alone on a line, not indented"));
  }

  /** Reads {@code file} as {@link FrontMatterLoader#read} does, with {@code loader}'s parser. */
  public Optional<Result> read(FrontMatterLoader loader, Source file) {
    Span span = find(file).orElse(null);
    return span == null
        ? Optional.empty()
        : Optional.of(file.result(loader, span.start(), span.end(), span.contentStart()));
  }

  /** Compiles the HEADER that matches what {@link #opens} accepts. */
  public Pattern header() {
    return Pattern.compile("(?:" + openers() + ")[ \\t]*(?:\\n|\\z)");
  }

  /** Compiles the BLOCK that matches what {@link #find} accepts. */
  public Pattern block() {
    // Group 1 must be the front matter, yet its end depends on the opening fence. So the opener
    // stands second in a group that runs twice. The empty groups are flags: 2 is set for the
    // format's own delimiter, and 4 once the opener has matched.
    String own = quote(delimiter) + "(?![-~`#])()";
    String run = "(?>" + own + "|(-{3,}|~{3,}|`{3,}|#{3,}))";
    String opener = "(?!\\4)(?=(?:" + openers() + ")[ \\t]*\\n)" + run + "[^\\n]*\\n()";
    String closer = "(?:\\2(?:" + quote(delimiter) + "|" + quote(otherCloser) + ")|\\3)";
    return Pattern.compile(
        "(?s)(?:\\4(.*?)(?<=\\n)" + closer + "[ \\t]*(?:\\n|\\z)|" + opener + "){2}");
  }

  private String openers() {
    return quote(delimiter)
        + "|(?:(?:-{3,}|~{3,}|`{3,})[ \\t]*|#{3,})(?i:"
        + String.join("|", labels)
        + ")";
  }

  private static String quote(String fence) {
    StringBuilder quoted = new StringBuilder();
    for (int i = 0; i < fence.length(); i++) {
      char c = fence.charAt(i);
      quoted.append("\\^$.|?*+()[]{}".indexOf(c) < 0 ? "" : "\\").append(c);
    }
    return quoted.toString();
  }

  /** Returns the run of characters that must close the fence that opens at {@code at}, or null. */
  private @Nullable String opener(String text, int at) {
    if (isLine(text, at, delimiter)) {
      return delimiter;
    }
    if (at >= text.length() || "-~`#".indexOf(text.charAt(at)) < 0) {
      return null;
    }
    int end = at;
    while (end < text.length() && text.charAt(end) == text.charAt(at)) {
      end++;
    }
    // With a space after them, pounds are a Markdown heading.
    int label = text.charAt(at) == '#' ? end : Lines.skipBlanks(text, end);
    for (String known : labels) {
      if (end - at >= 3
          && text.regionMatches(true, label, known, 0, known.length())
          && endsLine(text, label + known.length())) {
        return text.substring(at, end);
      }
    }
    return null;
  }

  private static boolean isLine(String text, int at, String fence) {
    return text.startsWith(fence, at) && endsLine(text, at + fence.length());
  }

  private static boolean endsLine(String text, int at) {
    int end = Lines.skipBlanks(text, at);
    return end == text.length() || text.charAt(end) == '\n';
  }
}
