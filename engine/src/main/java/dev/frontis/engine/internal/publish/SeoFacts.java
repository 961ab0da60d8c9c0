package dev.frontis.engine.internal.publish;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.text.Loose;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What search engines are told of one page. Text is "" where there is none. Under Jekyll's rules a
 * title or a description is Markdown, and is held here as escaped HTML; otherwise it is plain text.
 */
final class SeoFacts {
  private static final int DESCRIPTION_LENGTH = 160;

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
  private final boolean jekyll;
  private final Map<?, ?> page;
  private final String url;

  SeoFacts(LiquidTag.Call call, Context context, boolean jekyll) {
    this.call = call;
    this.jekyll = jekyll;
    site = new SiteFacts(context, jekyll);
    page = Loose.map(call.evaluate("page"));
    url = SiteFacts.withoutIndex(Values.text(page.get("url")));
    String named = prose(site.get("title") != null ? "title" : "name");
    siteTitle = named.isEmpty() && !jekyll ? Values.text(call.evaluate("navigation.title")) : named;
    String titled = prose(page.get("title"), "page.title");
    // A home page that names no title has one of these, which tell a searcher nothing.
    boolean vague = !jekyll && url.equals("/") && (titled.equals("Index") || titled.equals("Home"));
    pageTitle = vague ? or(siteTitle, titled) : or(titled, siteTitle);
    String own = prose(page.get("description"), "page.description");
    boolean described = jekyll ? page.get("description") != null : !own.isEmpty();
    String found = described ? own : opening();
    description = found.isEmpty() ? prose("description") : found;
    canonical = or(Values.text(page.get("canonical_url")), site.absolute(url));
    published = date(page.get("date"), "page.date");
    boolean several =
        Values.first(page.get("author"), page.get("authors") == null ? site.get("author") : null)
            instanceof List<?>;
    // jekyll-seo-tag names nobody when "author" is a list.
    author = jekyll && several ? Map.of() : site.author(page.get("author"), page.get("authors"));
    Object picture = page.get("image") != null ? page.get("image") : page.get("social_card");
    findImage(picture != null || jekyll ? picture : site.get("image"));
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
      String about = prose("description");
      String motto = jekyll && about.isEmpty() ? "" : or(prose("tagline"), about);
      title = motto.isEmpty() ? siteTitle : siteTitle + " | " + motto;
    }
    Map<?, ?> paginator = Loose.map(call.evaluate("paginator"));
    if (!(paginator.get("page") instanceof Number number) || number.intValue() < 2) {
      return title;
    }
    Object pattern = site.get("seo_paginator_message");
    if (pattern == null && !jekyll) {
      return title; // Its title has the page's number already.
    }
    return (pattern == null ? "Page %<current>s of %<total>s for " : pattern.toString())
            .replace("%<current>s", number.toString())
            .replace("%<total>s", Values.text(paginator.get("total_pages")))
        + title;
  }

  String locale() {
    Object locale =
        Values.first(
            page.get("locale"), site.get("locale"), page.get("lang"), site.get("lang"), "en_US");
    return Values.text(locale).replace('-', '_');
  }

  /** Returns whether this page stands for the whole site. */
  boolean isFront() {
    return switch (url) {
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

  private String opening() {
    if (jekyll) {
      return prose(page.get("excerpt"), "page.excerpt");
    }
    if (url.equals("/") && site.get("description") != null) {
      return "";
    }
    String html = Values.text(page.get("summary"));
    String text = HtmlScanner.text(html, 0, html.length(), DESCRIPTION_LENGTH + 40);
    if (text.length() <= DESCRIPTION_LENGTH) {
      return text;
    }
    return HtmlScanner.text(html, 0, html.length(), DESCRIPTION_LENGTH) + "…";
  }

  private void findImage(@Nullable Object value) {
    Map<?, ?> keys = Loose.map(value);
    Object path =
        value instanceof String
            ? value
            : Values.first(keys.get("path"), keys.get("facebook"), keys.get("twitter"));
    if (path != null) {
      image.putAll(keys);
      String source = page.get("image") == null ? "" : Values.text(page.get("path"));
      image.put("path", SiteFacts.encode(site.image(path.toString(), source, url)));
    }
  }

  private String prose(String siteKey) {
    return prose(site.get(siteKey), "site." + siteKey);
  }

  private String prose(@Nullable Object value, String variable) {
    String text = Values.text(value);
    if (!jekyll || isJustWords(text)) {
      return text.strip();
    }
    return Values.text(
        call.evaluate(
            variable + " | markdownify | strip_html | normalize_whitespace | escape_once"));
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

  private String date(@Nullable Object value, String variable) {
    return value == null ? "" : Values.text(call.evaluate(variable + " | date_to_xmlschema"));
  }

  private static String or(String text, String otherwise) {
    return text.isEmpty() ? otherwise : text;
  }
}
