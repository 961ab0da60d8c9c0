package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;

/** Formulas inside a paragraph. */
final class MathSpans extends Syntax implements InlineSyntax {
  /**
   * A lone dollar opens before a character that is not blank, and closes after one. Neither touches
   * a word, the first is no number with words after it, and neither starts what a shell expands, so
   * prices and paths stay text.
   */
  private static final String DOLLARS =
      "(?s)\\$`([^`]++)`\\$"
          + "|(?<!\\$)\\$\\$((?:[^$`\\\\]++|\\\\.){1,500}+)\\$\\$(?!\\$)"
          + "|(?<![A-Za-z0-9$])\\$(?!\\s|(?<==\\$)\\(|[\\d.,]++[kKM]?[,.;]?\\s+[a-z]{2,}+\\s)"
          + "((?:[^$`\\\\]++|\\\\.){1,500}+)(?<!\\s)\\$(?![A-Za-z0-9${(])";

  MathSpans(boolean pymdownx) {
    super(
        "math",
        DOLLARS + (pymdownx ? "|\\\\\\(([^`]{1,2000}?)\\\\\\)" : "()"),
        pymdownx ? new String[] {"$", "\\("} : new String[] {"$"});
  }

  @Override
  public boolean write(Span span, Markup out, Context context) {
    String tex = span.group(1) + span.group(2) + span.group(3) + span.group(4);
    out.html(span.group(2).isEmpty() ? "<span class=\"math\"" : "<span class=\"math display\"");
    out.html(" data-docs=\"math\">").text(tex.strip()).html("</span>");
    return true;
  }
}
