package dev.frontis.plugins.publishing;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.Schema;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Creates the extensions of the features that a site has turned on, and no others. */
public final class PublishingProvider implements ExtensionProvider, Declaration {
  /** Creates the provider, as pf4j does. */
  public PublishingProvider() {}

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
    schema.add(Schema.Type.SWITCH, "feed", "sitemap", "search", "git");
    schema.add(Schema.Type.ANY, "navigation", "git.edit");
    schema.add(Schema.Type.TEXT, "feed.path", "navigation.listing_layout", "git.url", "git.branch");
    schema.add(Schema.Type.NUMBER, "feed.posts_limit", "feed.post_limit", "search.max_text");
    schema.add(
        Schema.Type.FLAG, "feed.excerpt_only", "feed.disable_in_development", "navigation.header");
    schema.add(Schema.Type.FLAG, "git.dates", "git.links", "search.index");
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    Set<String> on = context.features();
    return on.contains("jekyll") ? gems(on) : own(on, context);
  }

  private static List<SiteExtension> own(Set<String> on, Context context) {
    List<SiteExtension> all = new ArrayList<>();
    if (on.contains("redirects")) {
      all.add(new RedirectGenerator());
    }
    if (on.contains("navigation")) {
      all.add(new NavigationGenerator());
      all.add(new TocFilter());
      all.add(new ThemeTitles());
    }
    Object git = context.config().get("git");
    if (git instanceof Map<?, ?> || Loose.flag(git, false)) {
      all.addAll(GitGenerator.extensions(context));
    }
    if (on.contains("feed")) {
      all.add(new FeedGenerator(Feed::new));
    }
    // A theme cannot know whether its site has a feed, so the tag is always there.
    all.add(new FeedMetaTag());
    if (on.contains("search")) {
      all.add(new SearchGenerator());
      all.add(new SearchSectionsFilter());
      if (Loose.flag(context.config().get("search.index"), true)) {
        all.add(new SearchAssets());
      }
    }
    if (on.contains("sitemap")) {
      all.add(new SitemapGenerator());
    }
    if (on.contains("seo")) {
      all.add(new SeoTag(new SeoRules()));
    }
    return all;
  }

  private static List<SiteExtension> gems(Set<String> on) {
    List<SiteExtension> all = new ArrayList<>();
    if (on.contains("jekyll-redirect-from")) {
      all.add(new JekyllRedirectFrom());
    }
    if (on.contains(JekyllFeed.GEM)) {
      all.add(new FeedGenerator((context, locale) -> new JekyllFeed(context)));
      all.add(new JekyllFeed.MetaTag());
    }
    if (on.contains(JekyllSitemap.GEM)) {
      all.add(new JekyllSitemap());
    }
    // Themes call this tag, and many a site leaves it to its theme to name the gem.
    all.add(new SeoTag(new JekyllSeoTag()));
    return all;
  }
}
