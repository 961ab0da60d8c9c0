package dev.frontis.engine.internal.publish;

import dev.frontis.api.site.SiteExtension;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The way into this package. */
public final class Publishing {
  private Publishing() {}

  /**
   * Returns the extensions of the named features. The generators list other pages, so they must run
   * last, and in this order.
   *
   * @param jekyll whether to give what Jekyll's plugins give
   * @param enabled any of redirects, theme, feed, search, sitemap, seo and gist
   */
  public static List<SiteExtension> extensions(boolean jekyll, Set<String> enabled) {
    List<SiteExtension> extensions = new ArrayList<>();
    if (enabled.contains("redirects")) {
      extensions.add(new RedirectGenerator(jekyll));
    }
    if (enabled.contains("theme")) {
      extensions.add(new NavigationGenerator());
      extensions.add(new TocFilter());
    }
    if (enabled.contains("feed")) {
      extensions.add(new FeedGenerator(jekyll));
    }
    // A theme cannot know whether its site has a feed, so outside Jekyll the tag is always there.
    if (enabled.contains("feed") || !jekyll) {
      extensions.add(new FeedMetaTag(jekyll, enabled.contains("feed")));
    }
    if (enabled.contains("search")) {
      extensions.add(new SearchGenerator());
      extensions.add(new SearchSectionsFilter());
    }
    if (enabled.contains("sitemap")) {
      extensions.add(new SitemapGenerator(jekyll));
    }
    if (enabled.contains("seo")) {
      extensions.add(new SeoTag(jekyll));
    }
    if (enabled.contains("gist")) {
      extensions.add(new GistTag());
    }
    return List.copyOf(extensions);
  }
}
