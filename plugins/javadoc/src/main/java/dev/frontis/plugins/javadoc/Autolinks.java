package dev.frontis.plugins.javadoc;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import java.util.Set;

/** Links each name in backticks that belongs to just one type of the API. */
record Autolinks(Api api) implements HtmlHook {
  /** Blocks of code, and what is a link or a control already, or is copied into one. */
  private static final String[] LEFT_ALONE = {
    "pre", "a", "button", "label", "summary", "h1", "h2", "h3", "h4", "h5", "h6"
  };

  @Override
  public String name() {
    return "javadoc-autolinks";
  }

  @Override
  public Set<Part> parts() {
    return Set.of(Part.CONTENT);
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    if (Loose.isFalse(page.data().get("autolink"))) {
      return;
    }
    Index index = api.index(context);
    for (HtmlElement code : html.elements("code")) {
      if (!code.isWithin(LEFT_ALONE)) {
        index
            .onlyType(code.text())
            .map(type -> Escapes.html(context.basePath() + type.url()))
            .ifPresent(url -> code.wrap("<a href=\"" + url + "\">", "</a>"));
      }
    }
  }
}
