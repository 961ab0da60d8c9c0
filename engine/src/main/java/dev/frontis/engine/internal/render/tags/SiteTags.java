package dev.frontis.engine.internal.render.tags;

import dev.frontis.liquid.Liquid;
import java.util.List;
import java.util.function.UnaryOperator;

/** Registers the tags and the partials of a site. */
public final class SiteTags {
  private SiteTags() {}

  /** Adds Jekyll's tags and, unless the site follows Jekyll, Bridgetown's. */
  public static void register(
      Liquid.Builder liquid, TagSite site, UnaryOperator<String> markdownify) {
    PartialFiles partials = new PartialFiles(site);
    liquid.partials(partials);
    for (String name : List.of("include", "include_relative", "include_cached")) {
      liquid.tag(name, new IncludeTag(site, partials));
    }
    liquid.tag("highlight", new HighlightTag(site));
    liquid.tag("link", new LinkTag(site));
    liquid.tag("post_url", new PostUrlTag(site));

    if (!site.settings().isJekyll()) {
      liquid.tag("rendercontent", new RenderContentTag(site.markdown(), markdownify));
      liquid.tag("with", new RenderContentTag.With(markdownify));
      liquid.tag("find", new FindTag());
      liquid.tag("class_map", new ClassMapTag());
      liquid.tag("asset_path", new AssetPathTag(site));
      // The preview adds its own script to every page.
      liquid.tag("live_reload_dev_js", source -> (context, out) -> {});
    }
  }
}
