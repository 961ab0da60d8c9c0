package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import org.jspecify.annotations.Nullable;

/**
 * The block {@code /// define}, whose paragraphs are terms and whose items are their definitions.
 */
final class Definitions implements SlashBlocks.Writer, RenderHook {
  private static final String MARK = "data-define";

  @Override
  public String name() {
    return "blocks";
  }

  @Override
  public boolean write(BlockParts parts, Markup out) {
    out.html(new Tag("dl").with(parts.options().map("attrs")).with(MARK, "").open() + "\n");
    out.blocks(parts.body(), parts.line()).html("</dl>");
    return true;
  }

  /** What the body holds is known only once it is converted, so its tags are renamed here. */
  @Override
  public String afterConvert(String content, Resource page, Context context) {
    if (!content.contains(MARK)) {
      return content;
    }
    Html html = Html.of(content);
    for (HtmlElement element : html.elements()) {
      HtmlElement parent = element.parent();
      if (isMarked(element)) {
        element.setAttribute(MARK, null);
      }
      if (isMarked(parent)) {
        switch (element.tag()) {
          case "p" -> rename(html, element, "dt");
          case "ul", "ol" -> rename(html, element, "");
          case "dt", "dd" -> {}
          default -> element.wrap("<dt>", "</dt>");
        }
      } else if (parent != null && element.tag().equals("li") && isMarked(parent.parent())) {
        rename(html, element, "dd");
      }
    }
    return html.edited().toString();
  }

  private static boolean isMarked(@Nullable HtmlElement element) {
    return element != null && element.tag().equals("dl") && element.attribute(MARK) != null;
  }

  /** With no new name, the tags are taken away and the content stays. */
  private static void rename(Html html, HtmlElement element, String name) {
    int afterName = element.start() + 1 + element.tag().length();
    html.replace(
        element.start(),
        name.isEmpty() ? element.contentStart() : afterName,
        name.isEmpty() ? "" : "<" + name);
    html.replace(
        element.contentStart() + element.content().length(),
        element.end(),
        name.isEmpty() ? "" : "</" + name + ">");
  }
}
