package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Escapes;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.List;

/** Formulas inside a paragraph, with the delimiters that arithmatex or mdx_math is told to read. */
final class Formulas extends Syntax implements InlineSyntax {
  private static final String TEX = "((?:[^$`\\\\]++|\\\\.){1,500}+)";
  private static final String NEVER = "(?!)()";

  /** A formula holds no second opener, so no part of a text is searched twice. */
  private static final String ROUND = "\\\\\\(((?:[^`\\\\]++|\\\\[^`()])++)\\\\\\)";

  private static final String SQUARE = "\\\\\\[((?:[^`\\\\]++|\\\\[^`\\[\\]])++)\\\\]";

  /** The first two of the alternatives are set as a block is, and the others in the line. */
  private Formulas(String... alternatives) {
    super("math", "(?s)" + String.join("|", alternatives), "$", "\\(", "\\[");
  }

  static Formulas ofArithmatex(Options options) {
    List<String> forms = options.texts("inline_syntax", "dollar", "round");
    boolean dollar = forms.contains("dollar");
    String lone =
        options.flag("smart_dollar", true)
            ? "\\$(?!\\s)" + TEX + "(?<!\\s)\\$"
            : "\\$" + TEX + "\\$";
    // Two prices with no space before the second, as in "$5/$10", are no formula.
    String noPrice = "(?!\\$[\\d.,]{1,20}+[kKM]?[-/–]\\$\\d)";
    return new Formulas(
        dollar ? "\\$\\$" + TEX + "\\$\\$" : NEVER,
        NEVER,
        dollar ? noPrice + lone : NEVER,
        forms.contains("round") ? ROUND : NEVER);
  }

  static Formulas ofMdxMath(Options options) {
    if (options.flag("use_gitlab_delimiters", false)) {
      return new Formulas(NEVER, NEVER, "\\$`([^`]++)`\\$", NEVER);
    }
    boolean dollar = options.flag("enable_dollar_delimiter", false);
    return new Formulas(
        "\\$\\$" + TEX + "\\$\\$", SQUARE, dollar ? "\\$" + TEX + "\\$" : NEVER, ROUND);
  }

  /** Returns a formula, which a script sets in the browser. */
  static String html(String tag, boolean display, String tex) {
    return "<"
        + tag
        + " class=\"math"
        + (display ? " display" : "")
        + "\" data-docs=\"math\">"
        + Escapes.html(tex.strip())
        + "</"
        + tag
        + ">";
  }

  @Override
  public boolean write(Span span, Markup out, Context context) {
    String display = span.group(1) + span.group(2);
    String tex = display + span.group(3) + span.group(4);
    // As text, so that the formula counts among the words of a heading's id.
    out.html(display.isEmpty() ? "<span class=\"math\"" : "<span class=\"math display\"");
    out.html(" data-docs=\"math\">").text(tex.strip()).html("</span>");
    return true;
  }
}
