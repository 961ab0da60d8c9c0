package dev.frontis.plugins.publishing;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.Schema;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Creates the extensions of the features that a site has turned on, and no others. */
public final class PublishingProvider implements ExtensionProvider, Declaration {
  @Override
  public String name() {
    return "publishing";
  }

  @Override
  public Set<String> features() {
    return Set.of(JekyllFeed.GEM, JekyllSitemap.GEM, "jekyll-redirect-from", "jekyll-seo-tag");
  }

  @Override
  public void declareSettings(Schema schema) {
    schema.add(Schema.Type.SWITCH, "feed", "sitemap", "search", "git", "pagination");
    // A site may have a map of its own under "llms", for a file that it writes itself.
    schema.add(Schema.Type.ANY, "llms", "navigation", "git.edit");
    schema.add(Schema.Type.TEXT, "feed.path", "navigation.listing_layout", "git.url", "git.branch");
    schema.add(Schema.Type.NUMBER, "feed.posts_limit", "feed.post_limit", "search.max_text");
    schema.add(
        Schema.Type.FLAG, "feed.excerpt_only", "feed.disable_in_development", "navigation.header");
    schema.add(Schema.Type.FLAG, "git.dates", "git.links", "search.index", "pagination.enabled");
    schema.add(Schema.Type.NUMBER, "pagination.per_page", "navigation.toc_depth");
    schema.add(Schema.Type.TEXT, "navigation.all_pages_layout");
    schema.add(Schema.Type.FLAG, "navigation.expand", "navigation.prune");
    schema.add(Schema.Type.FLAG, "navigation.integrate_toc", "navigation.sticky_tabs");
    // A site may keep lists of links under these names, so the navigation checks them itself.
    schema.add(Schema.Type.ANY, "navigation.sections", "navigation.tabs", "navigation.path");
    schema.add(Schema.Type.ANY, "navigation.footer", "navigation.top");
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    List<SiteExtension> all = new ArrayList<>();
    if (context.hasFeature("data-pages")) {
      all.add(new DataPages());
    }
    if (context.hasFeature("prototypes")) {
      all.add(new Prototypes());
    }
    if (context.hasFeature("pagination")) {
      all.add(new Pagination());
    }
    if (context.hasFeature("redirects")) {
      all.add(new RedirectGenerator());
    }
    if (context.hasFeature("navigation")) {
      all.add(new NavigationGenerator());
      all.add(new TocFilter());
      all.add(new ThemeTitles());
    }
    if (context.hasFeature("git")) {
      all.addAll(GitGenerator.extensions(context));
    }
    if (context.hasFeature("feed")) {
      all.add(new FeedGenerator(Feed::new));
    }
    if (context.hasFeature("feed-meta")) {
      all.add(new FeedMetaTag());
    }
    if (context.hasFeature("search")) {
      all.add(new SearchGenerator());
      all.add(new SearchSectionsFilter());
      if (Loose.flag(context.config().get("search.index"), true)) {
        all.add(new SearchAssets());
      }
    }
    if (Loose.flag(context.config().get("llms"), false)) {
      all.add(LlmsFiles.create());
    }
    if (context.hasFeature("sitemap")) {
      all.add(new SitemapGenerator());
    }
    if (context.hasFeature("seo")) {
      all.add(new SeoTag(new SeoRules()));
    }
    if (context.hasFeature("jekyll-redirect-from")) {
      all.add(new JekyllRedirectFrom());
    }
    if (context.hasFeature(JekyllFeed.GEM)) {
      all.add(new FeedGenerator((call, locale) -> new JekyllFeed(call)));
      all.add(new JekyllFeed.MetaTag());
    }
    if (context.hasFeature(JekyllSitemap.GEM)) {
      all.add(new JekyllSitemap());
    }
    if (context.hasFeature("jekyll-seo-tag")) {
      all.add(new SeoTag(new JekyllSeoTag()));
    }
    return all;
  }
}
