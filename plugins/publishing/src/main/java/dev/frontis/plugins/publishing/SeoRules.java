package dev.frontis.plugins.publishing;

import dev.frontis.api.html.Html;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The choices of the {@code seo} tag that {@link JekyllSeoTag} makes otherwise. */
sealed class SeoRules permits JekyllSeoTag {
  private static final int DESCRIPTION_LENGTH = 160;

  SiteFacts site(Context context, String locale) {
    return new SiteFacts(context, locale);
  }

  /** Returns a title or a description as it is shown; {@code variable} is its name in Liquid. */
  String prose(String text, String variable, LiquidTag.Call call) {
    return text.strip();
  }

  String escape(String text) {
    return Escapes.html(text);
  }

  String siteTitle(String written, LiquidTag.Call call) {
    return written.isEmpty() ? Loose.orEmpty(call.evaluate("navigation.title")) : written;
  }

  /** A home page that names no title has one of these, which tell a searcher nothing. */
  boolean isVague(String title, String url) {
    return url.equals("/") && (title.equals("Index") || title.equals("Home"));
  }

  /** Returns the page's description, or else its opening; "" to take the site's. */
  String description(String own, Map<?, ?> page, SiteFacts site, LiquidTag.Call call) {
    String url = SiteFacts.withoutIndex(Loose.orEmpty(page.get("url")));
    if (!own.isEmpty() || (url.equals("/") && site.get("description") != null)) {
      return own;
    }
    String words = Html.of(Loose.orEmpty(page.get("summary"))).words();
    String text = Excerpt.of(words, DESCRIPTION_LENGTH + 40);
    return text.length() <= DESCRIPTION_LENGTH ? text : Excerpt.of(words, DESCRIPTION_LENGTH) + "…";
  }

  Map<?, ?> author(Map<?, ?> page, SiteFacts site) {
    return site.author(page.get("author"), page.get("authors"));
  }

  @Nullable Object image(Map<?, ?> page, SiteFacts site) {
    Object own = ownImage(page);
    return own != null ? own : site.get("image");
  }

  static @Nullable Object ownImage(Map<?, ?> page) {
    return page.get("image") != null ? page.get("image") : page.get("social_card");
  }

  /** Returns what follows the site's name in the title of its home page. */
  String motto(String tagline, String description) {
    return tagline.isEmpty() ? description : tagline;
  }

  /** Returns what precedes the title of a later page of a list, which has its number already. */
  String pagePrefix() {
    return "";
  }

  boolean hasCanonical(SiteFacts site, LiquidTag.Call call) {
    return site.hasHost();
  }

  /** Returns the address of a path that the paginator gives. */
  String pageAt(String path, SiteFacts site) {
    return site.host() + path;
  }

  /** Twitter's cards fall back on Open Graph, so they need not repeat it. */
  boolean repeatsOpenGraph() {
    return false;
  }

  @Nullable Object twitterUser(Object account) {
    return account instanceof Map<?, ?> keys ? keys.get("username") : account;
  }

  @Nullable Object twitterCreator(Map<?, ?> author) {
    return Loose.first(author.get("twitter"));
  }

  String imageType() {
    return "ImageObject";
  }
}
