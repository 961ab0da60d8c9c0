package dev.frontis.plugins.mkdocs.lightbox;

import dev.frontis.api.html.Html;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Bundled;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Json;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import java.util.Map;
import java.util.TreeMap;

/** Adds the viewer of pictures to the pages that have a link for it. */
public record Viewer(Options options) implements HtmlHook {
  @Override
  public String name() {
    return "mkdocs_lightbox";
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    if (!html.toString().contains("class=\"glightbox\"") || !html.toString().contains("</head>")) {
      return;
    }
    LocalPages local = new LocalPages(page.locale(), Map.of(), context);
    Map<String, Object> settings = new TreeMap<>();
    settings.put("close", local.word("search_close", "Close"));
    settings.put("previous", local.word("previous", "Previous"));
    settings.put("next", local.word("next", "Next"));
    settings.put("loop", options.flag("loop", false));
    settings.put("zooms", options.flag("zoomable", true));
    settings.put("swipes", options.flag("touchNavigation", true));
    settings.put("background", options.text("background", "white"));
    html.addToHead(
        "<link rel=\"stylesheet\" href=\""
            + published("lightbox.css", context)
            + "\">\n<script src=\""
            + published("lightbox.js", context)
            + "\" data-settings=\""
            + Escapes.html(Json.of(settings))
            + "\" defer></script>\n");
  }

  private static String published(String name, Context context) {
    context.publish(Asset.of("/assets/" + name, unused -> Bundled.bytes(Viewer.class, name)));
    return Escapes.html(context.basePath() + "/assets/" + name);
  }
}
