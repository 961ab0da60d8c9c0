package dev.frontis.markdown.internal.highlight;

import dev.frontis.markdown.internal.Html;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes code as HTML, with a {@code span} for each run of one class. */
public final class Spans {
  private Spans() {}

  public static String of(String code, String language) {
    @Nullable String[] classes = new String[code.length()];
    Lexer lexer = Languages.lexer(language);
    if (lexer != null) {
      lexer.paint(code.toCharArray(), 0, code.length(), classes);
    }
    StringBuilder out = new StringBuilder(code.length() * 6);
    for (int start = 0; start < code.length(); ) {
      int feed = code.indexOf('\n', start);
      int end = feed < 0 ? code.length() : feed;
      writeLine(out, code, start, end, classes);
      out.append(feed < 0 ? "" : "\n");
      start = end + 1;
    }
    return out.toString();
  }

  /**
   * Closes each span at a line end, and opens it again before the next text, so that the lines can
   * be cut apart and counted.
   */
  public static String closedAtLineEnds(String spans) {
    StringBuilder out = new StringBuilder(spans.length());
    List<String> open = new ArrayList<>();
    int written = 0;
    for (int at = 0, end; at < spans.length(); at = end) {
      char c = spans.charAt(at);
      end = c == '<' ? Math.max(at, spans.indexOf('>', at)) + 1 : at + 1;
      if (c == '<' && spans.startsWith("<span", at)) {
        open.add(spans.substring(at, end));
      } else if (c == '<' && spans.startsWith("</span", at)) {
        open.subList(Math.max(0, open.size() - 1), open.size()).clear();
        out.append(written > open.size() ? "</span>" : "");
        written = Math.min(written, open.size());
      } else if (c == '\n') {
        out.append("</span>".repeat(written)).append(c);
        written = 0;
      } else {
        while (written < open.size()) {
          out.append(open.get(written++));
        }
        out.append(spans, at, end);
      }
    }
    return out.append("</span>".repeat(written)).toString();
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
