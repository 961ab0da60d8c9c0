package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Formulas inside a paragraph. */
final class MathSpans extends Syntax implements InlineSyntax, RenderHook {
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
    return Pattern.compile(
            "(?s)(`++|~~~++).*?\\1|\\$\\$[^$`]++\\$\\$|\\$[^\\s$`][^$`\\n]*+(?<!\\s)\\$(?![\\w{])")
        .matcher(source)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(1) != null
                        ? found.group()
                        : found
                            .group()
                            .replaceAll("(?<=\\\\[A-Za-z]{1,20}|[\\^_}])\\{\\{(?![\\s-])", "{ {")));
  }

  @Override
  public String afterRender(String output, Resource resource, Context context) {
    return output;
  }
}
