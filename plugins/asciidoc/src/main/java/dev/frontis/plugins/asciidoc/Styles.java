package dev.frontis.plugins.asciidoc;

import dev.frontis.api.html.Html;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Bundled;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;

/** Links the style sheet from each page that has a head and shows any AsciiDoc. */
final class Styles implements HtmlHook {
  static final String OPENING = "<div class=\"asciidoc\">\n";

  private static final String URL = "/assets/asciidoc.css";

  @Override
  public String name() {
    return AsciiDocLoader.NAME;
  }

  @Override
  public int order() {
    return Phase.FIRST;
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    if (html.toString().contains(OPENING)
        && Loose.flag(context.settings().get("stylesheet"), true)
        && !html.elements("head").isEmpty()) {
      context.publish(Asset.of(URL, unused -> Bundled.bytes(Styles.class, "asciidoc.css")));
      String href = Escapes.html(context.basePath() + URL);
      html.addToHead("<link rel=\"stylesheet\" href=\"" + href + "\">\n");
    }
  }
}
