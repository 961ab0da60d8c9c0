package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Formulas inside a paragraph. */
final class MathSpans extends Syntax implements InlineSyntax, RenderHook {
  /** What follows a dollar that is a price, a variable of a shell or of jQuery, or only quoted. */
  private static final String NO_OPENER =
      "[\\s\"'),;]|(?<==\\$)\\(|\\([\"']|\\.[A-Za-z]|[\\d.,]++[kKM]?[,.;]?\\s++[a-z]{2,}+\\s"
          + "|(?:Id|Rev|Revision|Date|Author|Header|Source|Log|Format:[^$]*+)\\$";

  /**
   * A lone dollar opens before a character that is not blank, and closes after one. Neither touches
   * a word, and neither starts what a shell expands, so prices and paths stay text. So do the
   * keywords that version control fills in.
   */
  private static final String DOLLARS =
      "(?s)\\$`([^`]++)`\\$"
          + "|(?<!\\$)\\$\\$((?:[^$`\\\\]++|\\\\.){1,500}+)\\$\\$(?!\\$|(?<=\\s\\$\\$)\\w)"
          + "|(?<![A-Za-z0-9$]|[A-Za-z0-9]_)\\$(?!"
          + NO_OPENER
          + ")((?:[^$`\\\\]++|\\\\.){1,500}+)(?<!\\s)\\$(?![A-Za-z0-9${(@]|_[A-Za-z])";

  /** A formula holds no second opener, so no part of a text is searched twice. */
  private static final String BRACKETS = "|\\\\\\(((?:[^`\\\\]++|\\\\[^`()])++)\\\\\\)";

  /** Apart, so that a site without braces in a formula compiles no pattern. */
  private static final class Patterns {
    static final Pattern CODE_OR_TEX =
        Pattern.compile(
            "(?s)(```++|~~~++).*?(?:(?<![`~])\\1|\\z)|(`++).*?\\2"
                + "|(\\$\\$[^$`]++\\$\\$|\\$[^\\s$`][^$`\\n]*+(?<!\\s)\\$(?![\\w{]))");
    static final Pattern BRACES =
        Pattern.compile("\\{(?<=\\\\[A-Za-z]{1,20}\\{|[\\^_}]\\{)\\{(?![\\s-])");
  }

  MathSpans(boolean pymdownx) {
    super(
        "math",
        DOLLARS + (pymdownx ? BRACKETS : "()"),
        pymdownx ? new String[] {"$", "\\("} : new String[] {"$"});
  }

  @Override
  public boolean write(Span span, Markup out, Context context) {
    String tex = span.group(1) + span.group(2) + span.group(3) + span.group(4);
    if (span.group(3).contains("</") || span.group(3).contains("://")) {
      return false;
    }
    // In TeX the sign would open a comment with nothing in it, and vanish.
    if (tex.endsWith("%") && !tex.endsWith("\\%")) {
      tex = tex.substring(0, tex.length() - 1) + "\\%";
    }
    out.html(span.group(2).isEmpty() ? "<span class=\"math\"" : "<span class=\"math display\"");
    out.html(" data-docs=\"math\">").text(tex.strip()).html("</span>");
    return true;
  }

  /**
   * Liquid would take the braces of <code>\frac{{a}}{b}</code> for its own, and drop them. A space
   * between them means nothing to TeX. Liquid that is written with spaces, or after anything but
   * TeX, still runs.
   */
  @Override
  public String beforeRender(String source, Resource resource, Context context) {
    if (!source.contains("{{")
        || source.indexOf('$') < 0
        || !context.site().isMarkdown(resource.path())) {
      return source;
    }
    return Patterns.CODE_OR_TEX
        .matcher(source)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(3) == null
                        ? found.group()
                        : Patterns.BRACES.matcher(found.group()).replaceAll("{ {")));
  }
}
