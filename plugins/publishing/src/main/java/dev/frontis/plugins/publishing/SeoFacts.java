package dev.frontis.plugins.publishing;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.text.Loose;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What search engines are told of one page. Text is "" where there is none. Under Jekyll's rules a
 * title or a description is Markdown, and is held here as escaped HTML; otherwise it is plain text.
 */
final class SeoFacts {

  final SiteFacts site;
  final String siteTitle;
  final String pageTitle;
  final String description;
  final String canonical;
  final String published;
  final Map<?, ?> author;

  /** The image's keys as they were written, with an absolute "path"; empty if there is none. */
  final Map<Object, Object> image = new LinkedHashMap<>();

  private final LiquidTag.Call call;
  private final SeoRules rules;
  private final Map<?, ?> page;
  private final String url;

  SeoFacts(LiquidTag.Call call, Context context, SeoRules rules) {
    this.call = call;
    this.rules = rules;
    site = rules.site(context, Loose.orEmpty(call.evaluate("site.language.code")));
    page = Loose.map(call.evaluate("page"));
    url = SiteFacts.withoutIndex(Loose.orEmpty(page.get("url")));
    String named = prose(site.get("title") != null ? "title" : "name");
    siteTitle = rules.siteTitle(named, call);
    String titled = prose(page.get("title"), "page.title");
    boolean vague = rules.isVague(titled, withinLocale());
    pageTitle = vague ? or(siteTitle, titled) : or(titled, siteTitle);
    String own = prose(page.get("description"), "page.description");
    String found = rules.description(own, page, site, call);
    description = found.isEmpty() ? prose("description") : found;
    canonical = or(Loose.orEmpty(page.get("canonical_url")), site.absolute(url));
    published = date(page.get("date"), "page.date");
    author = rules.author(page, site);
    findImage(rules.image(page, site));
  }

  @Nullable Object page(String key) {
    return page.get(key);
  }

  /** Returns the text of the title element. */
  String fullTitle() {
    String title = pageTitle;
    if (!siteTitle.isEmpty() && !pageTitle.equals(siteTitle)) {
      title = pageTitle + " | " + siteTitle;
    } else if (!siteTitle.isEmpty()) {
      String motto = rules.motto(prose("tagline"), prose("description"));
      title = motto.isEmpty() ? siteTitle : siteTitle + " | " + motto;
    }
    Map<?, ?> paginator = Loose.map(call.evaluate("paginator"));
    if (!(paginator.get("page") instanceof Number number) || number.intValue() < 2) {
      return title;
    }
    Object pattern = site.get("seo_paginator_message");
    return (pattern == null ? rules.pagePrefix() : pattern.toString())
            .replace("%<current>s", number.toString())
            .replace("%<total>s", Loose.orEmpty(paginator.get("total_pages")))
        + title;
  }

  String locale() {
    Object locale =
        Loose.first(
            page.get("locale"), site.get("locale"), page.get("lang"), site.get("lang"), "en_US");
    return Loose.orEmpty(locale).replace('-', '_');
  }

  /** Returns whether this page stands for the whole site. */
  boolean isFront() {
    return switch (withinLocale()) {
      case "/", "/index.htm", "/about/", "/about/index.htm" -> true;
      default -> false;
    };
  }

  String modified() {
    Object own = Loose.map(page.get("seo")).get("date_modified");
    return or(
        date(own, "page.seo.date_modified"),
        or(date(page.get("last_modified_at"), "page.last_modified_at"), published));
  }

  /** Returns the name of the thing that the page is about. */
  String name() {
    String own = prose(Loose.map(page.get("seo")).get("name"), "page.seo.name");
    if (!own.isEmpty() || !isFront()) {
      return own;
    }
    return or(prose(Loose.map(site.get("social")).get("name"), "site.social.name"), siteTitle);
  }

  private String withinLocale() {
    return url.startsWith(site.prefix() + "/") ? url.substring(site.prefix().length()) : url;
  }

  private void findImage(@Nullable Object value) {
    Map<?, ?> keys = Loose.map(value);
    Object path =
        value instanceof String
            ? value
            : Loose.first(keys.get("path"), keys.get("facebook"), keys.get("twitter"));
    if (path != null) {
      image.putAll(keys);
      String source = page.get("image") == null ? "" : Loose.orEmpty(page.get("path"));
      image.put("path", SiteFacts.encode(site.image(path.toString(), source, url)));
    }
  }

  private String prose(String siteKey) {
    return prose(site.get(siteKey), "site." + siteKey);
  }

  private String prose(@Nullable Object value, String variable) {
    return rules.prose(Loose.orEmpty(value), variable, call);
  }

  private String date(@Nullable Object value, String variable) {
    return value == null ? "" : Loose.orEmpty(call.evaluate(variable + " | date_to_xmlschema"));
  }

  private static String or(String text, String otherwise) {
    return text.isEmpty() ? otherwise : text;
  }
}
