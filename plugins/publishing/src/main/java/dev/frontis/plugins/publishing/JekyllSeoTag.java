package dev.frontis.plugins.publishing;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.text.Loose;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The gem jekyll-seo-tag: where its tags differ from those of Frontis. */
final class JekyllSeoTag extends SeoRules {
  @Override
  SiteFacts site(Context context, String locale) {
    return SiteFacts.fromConfig(context);
  }

  @Override
  String prose(String text, String variable, LiquidTag.Call call) {
    if (isJustWords(text)) {
      return text.strip();
    }
    return Loose.orEmpty(
        call.evaluate(
            variable + " | markdownify | strip_html | normalize_whitespace | escape_once"));
  }

  /** The text may hold character references, which stay. */
  @Override
  String escape(String text) {
    return text.replace("\"", "&quot;").replace("<", "&lt;").replace(">", "&gt;");
  }

  @Override
  String siteTitle(String written, LiquidTag.Call call) {
    return written;
  }

  @Override
  boolean isVague(String title, String url) {
    return false;
  }

  @Override
  String description(String own, Map<?, ?> page, SiteFacts site, LiquidTag.Call call) {
    return page.get("description") != null
        ? own
        : prose(Loose.orEmpty(page.get("excerpt")), "page.excerpt", call);
  }

  /** The gem names nobody when "author" is a list. */
  @Override
  Map<?, ?> author(Map<?, ?> page, SiteFacts site) {
    Object named =
        Loose.first(page.get("author"), page.get("authors") == null ? site.get("author") : null);
    return named instanceof List<?> ? Map.of() : super.author(page, site);
  }

  @Override
  @Nullable Object image(Map<?, ?> page, SiteFacts site) {
    return ownImage(page);
  }

  @Override
  String motto(String tagline, String description) {
    return description.isEmpty() ? "" : super.motto(tagline, description);
  }

  @Override
  String pagePrefix() {
    return "Page %<current>s of %<total>s for ";
  }

  @Override
  boolean hasCanonical(SiteFacts site, LiquidTag.Call call) {
    return call.evaluate("site.url") != null;
  }

  /** Jekyll's paginator leaves the base path out. */
  @Override
  String pageAt(String path, SiteFacts site) {
    return site.absolute(path);
  }

  @Override
  boolean repeatsOpenGraph() {
    return true;
  }

  @Override
  @Nullable Object twitterUser(Object account) {
    return Loose.map(account).get("username");
  }

  @Override
  @Nullable Object twitterCreator(Map<?, ?> author) {
    return Loose.first(author.get("twitter"), author.get("name"));
  }

  /** The gem misspells schema.org's type, and Jekyll sites keep its output. */
  @Override
  String imageType() {
    return "imageObject";
  }

  /** Most titles are, and spare every page a run of the Markdown converter. */
  private static boolean isJustWords(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isLetterOrDigit(c) && (c != ' ' || i == 0 || text.charAt(i - 1) == ' ')) {
        return false;
      }
    }
    return true;
  }
}
