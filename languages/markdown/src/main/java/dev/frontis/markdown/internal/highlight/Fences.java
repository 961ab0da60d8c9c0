package dev.frontis.markdown.internal.highlight;

import dev.frontis.markdown.internal.Html;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Writes a block of code with the wrappers that Jekyll gives it. */
public final class Fences {
  private Fences() {}

  /** Code in an unknown language is only escaped, under a class by which a script can find it. */
  public static String of(String code, String language, boolean lineNumbers) {
    if (!Languages.isKnown(language)) {
      String text = Spans.of(code, "");
      return "<pre><code class=\"language-"
          + Html.escape(language)
          + "\">"
          + text
          + "</code></pre>";
    }
    String spans = Spans.of(code, language);
    return around(
        lineNumbers ? Spans.lineTable(spans, 1, "rouge-gutter", "rouge-code") : spans, language);
  }

  /** Returns coloured code in Rouge's wrappers. */
  public static String around(String spans, String language) {
    return "<div class=\"language-"
        + Html.escape(Languages.withoutOptions(language))
        + " highlighter-rouge\"><div class=\"highlight\"><pre class=\"highlight\"><code>"
        + spans
        + "</code></pre></div></div>";
  }

  /**
   * Returns what Jekyll's {@code highlight} tag writes, with the spans that {@code colour} gives.
   */
  public static String figure(
      String code,
      String language,
      boolean numbered,
      Set<Integer> marked,
      UnaryOperator<String> colour) {
    int start = 0;
    int end = code.length();
    while (start < end && isLineEnd(code.charAt(start))) {
      start++;
    }
    while (start < end && isLineEnd(code.charAt(end - 1))) {
      end--;
    }
    String spans = colour.apply(code.substring(start, end));
    if (!marked.isEmpty()) {
      StringBuilder out = new StringBuilder();
      int number = 0;
      for (String line : spans.split("\n", -1)) {
        out.append(
            marked.contains(++number) ? "<span class=\"hll\">" + line + "\n</span>" : line + "\n");
      }
      spans = out.toString();
    }
    spans = numbered ? Spans.lineTable(spans, 1, "gutter", "code") : spans;
    String name = Html.escape(language.toLowerCase(Locale.ROOT));
    return "<figure class=\"highlight\"><pre><code class=\"language-"
        + name.replace('+', '-')
        + "\" data-lang=\""
        + name
        + "\">"
        + spans.substring(0, spans.length() - (spans.endsWith("\n") ? 1 : 0))
        + "</code></pre></figure>";
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
