package dev.frontis.markdown.internal.highlight;

import dev.frontis.markdown.internal.Html;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes code as HTML, with a {@code span} for each run of one class. */
public final class Spans {
  private Spans() {}

  public static String of(String code, String language, Set<Integer> markedLines) {
    String text = markedLines.isEmpty() || code.endsWith("\n") ? code : code + "\n";
    @Nullable String[] classes = new String[text.length()];
    Lexer lexer = Languages.lexer(language);
    if (lexer != null) {
      lexer.paint(text.toCharArray(), 0, text.length(), classes);
    }
    StringBuilder out = new StringBuilder(text.length() * 6);
    int start = 0;
    for (int line = 1; start < text.length(); line++) {
      int feed = text.indexOf('\n', start);
      int end = feed < 0 ? text.length() : feed;
      boolean marked = !markedLines.isEmpty() && markedLines.contains(line);
      out.append(marked ? "<span class=\"hll\">" : "");
      writeLine(out, text, start, end, classes);
      out.append(feed < 0 ? "" : "\n").append(marked ? "</span>" : "");
      start = end + 1;
    }
    return out.toString();
  }

  /**
   * Puts the result of {@link #of} in a table with a column of line numbers. Rouge names the two
   * cells {@code rouge-gutter} and {@code rouge-code}.
   */
  public static String lineTable(
      String spans, int firstLine, String gutterClass, String codeClass) {
    String lines = spans.endsWith("\n") || spans.endsWith("\n</span>") ? spans : spans + "\n";
    StringBuilder out = new StringBuilder("<table class=\"rouge-table\"><tbody><tr><td class=\"");
    Html.attribute(out, gutterClass);
    out.append(" gl\"><pre class=\"lineno\">");
    long number = firstLine;
    for (int at = lines.indexOf('\n'); at >= 0; at = lines.indexOf('\n', at + 1)) {
      out.append(number++).append('\n');
    }
    out.append("</pre></td><td class=\"");
    Html.attribute(out, codeClass);
    return out.append("\"><pre>")
        .append(lines)
        .append("</pre></td></tr></tbody></table>")
        .toString();
  }

  private static void writeLine(
      StringBuilder out, String text, int start, int end, @Nullable String[] classes) {
    int from = start;
    while (from < end) {
      String name = classes[from];
      int to = from + 1;
      // A lexer may part the halves of a surrogate pair, which no encoding could then write.
      while (to < end
          && (Objects.equals(name, classes[to]) || Character.isLowSurrogate(text.charAt(to)))) {
        to++;
      }
      if (name != null) {
        out.append("<span class=\"").append(name).append("\">");
      }
      Html.text(out, text, from, to);
      if (name != null) {
        out.append("</span>");
      }
      from = to;
    }
  }
}
