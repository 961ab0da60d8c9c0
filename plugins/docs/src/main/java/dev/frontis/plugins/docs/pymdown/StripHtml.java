package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Resource;
import java.util.List;
import java.util.Set;

/** Takes comments, handlers of events and the attributes that a site names out of its content. */
record StripHtml(Options options) implements HtmlHook {
  @Override
  public String name() {
    return "striphtml";
  }

  @Override
  public Set<Part> parts() {
    return Set.of(Part.CONTENT);
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    if (!context.site().isMarkdown(page.path())) {
      return;
    }
    if (options.flag("strip_comments", true)) {
      html.comments().forEach(comment -> comment.replace(""));
    }
    List<String> unwanted =
        List.of(String.join(" ", options.texts("strip_attributes")).split(" ", -1));
    boolean handlers = options.flag("strip_js_on_attributes", true);
    for (HtmlElement element : html.elements()) {
      for (String name : element.attributes().keySet()) {
        if (name.matches("[\\w:.-]+")
            && (unwanted.contains(name) || (handlers && name.startsWith("on")))) {
          element.setAttribute(name, null);
        }
      }
    }
  }
}
