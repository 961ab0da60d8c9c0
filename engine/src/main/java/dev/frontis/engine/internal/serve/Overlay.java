package dev.frontis.engine.internal.serve;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.text.Escapes;
import java.util.List;

/** Shows errors in the browser. It is plain HTML, so it needs no script to appear or to fold. */
final class Overlay {
  private static final int MOST_SHOWN = 50;
  private static final String STYLE =
      """
      <style>
      #frontis-overlay, #frontis-overlay * { all: revert }
      #frontis-overlay { position: fixed; z-index: 2147483647; inset: auto 0 0; overflow: auto;
        padding: 12px 24px; background: #1c1917; color: #fafaf9; border-top: 4px solid #f87171;
        font: 15px/1.5 ui-monospace, Menlo, Consolas, monospace; text-align: left; direction: ltr }
      #frontis-overlay[open] { top: 0 }
      #frontis-overlay summary { cursor: pointer; color: #fca5a5; font-weight: bold }
      #frontis-overlay section { margin: 24px 0 }
      #frontis-overlay p { margin: 4px 0; white-space: pre-wrap }
      #frontis-overlay b { color: #fde68a }
      #frontis-overlay pre { padding: 12px; background: #292524; overflow: auto; font: inherit }
      #frontis-overlay .frontis-note { color: #d6d3d1 }
      </style>
      """;

  private Overlay() {}

  /** Returns markup to put after a page, or "" if there are no errors. */
  static String of(List<Diagnostic> errors) {
    if (errors.isEmpty()) {
      return "";
    }
    StringBuilder html = new StringBuilder(STYLE);
    html.append("<details id=\"frontis-overlay\" open><summary>The site does not build: ");
    html.append(errors.size()).append(errors.size() == 1 ? " error" : " errors");
    html.append("</summary>");
    errors.stream().limit(MOST_SHOWN).forEach(error -> describe(error, html));
    if (errors.size() > MOST_SHOWN) {
      html.append("<p>The terminal lists the rest.</p>");
    }
    return html.append("</details>").toString();
  }

  private static void describe(Diagnostic error, StringBuilder html) {
    String place = error.file();
    if (error.line() > 0) {
      place += ":" + error.line() + ":" + Math.max(error.column(), 1);
    }
    html.append("<section><p><b>").append(Escapes.html(place)).append("</b></p>");
    html.append("<p>").append(Escapes.html(error.message())).append("</p>");
    String excerpt = error.excerpt();
    if (!excerpt.isEmpty()) {
      html.append("<pre>").append(Escapes.html(excerpt));
      if (error.column() > 0) {
        String before = excerpt.substring(0, Math.min(error.column() - 1, excerpt.length()));
        html.append('\n').append(before.replaceAll("[^\t]", " ")).append("<b>^</b>");
      }
      html.append("</pre>");
    }
    error.trace().forEach(step -> note(step, html));
    if (!error.hint().isEmpty()) {
      note("hint: " + error.hint(), html);
    }
    html.append("</section>");
  }

  private static void note(String text, StringBuilder html) {
    html.append("<p class=\"frontis-note\">").append(Escapes.html(text)).append("</p>");
  }
}
