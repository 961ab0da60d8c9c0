package dev.frontis.engine.internal.render.tags;

import dev.frontis.liquid.Liquid;
import dev.frontis.liquid.extras.internal.ClassMapTag;
import dev.frontis.liquid.extras.internal.FindTag;
import java.util.List;

/** Registers the tags and the partials of a site. */
public final class SiteTags {
  private SiteTags() {}

  /** Adds the tags that every kind of site has. */
  public static void register(Liquid.Builder liquid, TagSite site, PartialStyle style) {
    PartialFiles partials = new PartialFiles(site, style);
    liquid.partials(partials);
    for (String name : List.of("include", "include_relative", "include_cached")) {
      liquid.tag(name, new IncludeTag(site, partials, style));
    }
    liquid.tag("highlight", new HighlightTag(site));
    liquid.tag("link", new LinkTag(site));
    liquid.tag("post_url", new PostUrlTag(site));
  }

  /** Has the link tags leave out the base path where the template has just written it. */
  public static void shareBasePath(Liquid.Builder liquid, TagSite site) {
    liquid.tag("link", new SharedBasePath(new LinkTag(site), site.settings().basePath()));
    liquid.tag("post_url", new SharedBasePath(new PostUrlTag(site), site.settings().basePath()));
  }

  /** Adds the tags for components, which came from Bridgetown. */
  public static void registerExtras(Liquid.Builder liquid, TagSite site) {
    liquid.tag("rendercontent", new RenderContentTag(site.markdown(), site.extensions()::markdown));
    liquid.tag("with", new RenderContentTag.With(site.extensions()::markdown));
    liquid.tag("find", new FindTag());
    liquid.tag("class_map", new ClassMapTag());

    // The preview adds its own script to every page.
    liquid.tag("live_reload_dev_js", source -> (context, out) -> {});
  }
}
