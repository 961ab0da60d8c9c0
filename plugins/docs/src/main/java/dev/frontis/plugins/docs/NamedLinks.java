package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.Map;

/** Python-Markdown's {@code wikilinks}, which make an address of a name and look for no page. */
final class NamedLinks extends Syntax implements InlineSyntax {
  private final String before;
  private final String after;
  private final String classes;

  NamedLinks(Map<String, Object> options) {
    super("wiki_links", "\\[\\[([\\p{L}\\p{N}_ -]{1,300}+)]]", "[[");
    before = Loose.text(options.get("base_url"), "/");
    after = Loose.text(options.get("end_url"), "/");
    classes = Loose.text(options.get("html_class"), "wikilink");
  }

  @Override
  public boolean write(Span span, Markup out, Context context) {
    String name = span.group(1).strip();
    out.html("<a href=\"").text(before + name.replaceAll(" ++_?|_ ++", "_") + after);
    if (!classes.isEmpty()) {
      out.html("\" class=\"").text(classes);
    }
    out.html("\">").text(name).html("</a>");
    return !name.isEmpty();
  }
}
