package dev.frontis.plugins.mkdocs.rss;

import dev.frontis.api.site.Context;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Json;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * One feed, which it writes as RSS 2.0 or as JSON Feed.
 *
 * @param date gives the date by which the entries are ordered
 */
record Channel(
    Options options, LocalPages local, List<Entry> entries, Function<Entry, OffsetDateTime> date) {
  private static final DateTimeFormatter MAIL =
      DateTimeFormatter.ofPattern("EEE, dd MMM uuuu HH:mm:ss xx", Locale.ENGLISH);

  String rss(String url, Context context) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    String sheet = options.text("stylesheet", "auto");
    if (!sheet.isEmpty() && !sheet.equals("auto")) {
      xml.append("<?xml-stylesheet type=\"text/xsl\" href=\"" + Escapes.xml(sheet) + "\"?>\n");
    }
    xml.append(
        "<rss version=\"2.0\" xmlns:atom=\"http://www.w3.org/2005/Atom\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\">\n<channel>\n");
    add("title", title(), xml);
    add("description", description().isEmpty() ? title() : description(), xml);
    add("link", home(context), xml);
    xml.append(
        "<atom:link href=\""
            + Escapes.xml(Entry.home(context) + url)
            + "\" rel=\"self\" type=\"application/rss+xml\"/>\n");
    add("managingEditor", local.setting("author"), xml);
    add("docs", local.setting("mkdocs.repo_url"), xml);
    add("language", local.language().toLanguageTag(), xml);
    // Unlike the time of the build, this leaves the file as it is while no entry changes.
    add("pubDate", entries.isEmpty() ? "" : MAIL.format(date.apply(entries.get(0))), xml);
    add("ttl", "" + options.number("feed_ttl", 0, 1440), xml);
    if (options.has("image")) {
      xml.append("<image>\n");
      add("url", options.text("image", ""), xml);
      add("title", title(), xml);
      add("link", home(context), xml);
      xml.append("</image>\n");
    }
    entries.forEach(entry -> item(entry, xml, context));
    return xml.append("</channel>\n</rss>\n").toString();
  }

  private void item(Entry entry, StringBuilder xml, Context context) {
    xml.append("<item>\n");
    add("title", LocalPages.title(entry.page()), xml);
    entry.authors().forEach(name -> add("dc:creator", name, xml));
    entry.categories().forEach(name -> add("category", name, xml));
    add("description", entry.description(context), xml);
    add("link", entry.link(context), xml);
    add("pubDate", MAIL.format(date.apply(entry)), xml);
    add(
        "comments",
        options.has("comments_path") ? entry.id(context) + options.text("comments_path", "") : "",
        xml);
    add("guid", entry.id(context), xml);
    Entry.Picture picture = entry.picture(context);
    if (picture != null) {
      xml.append(
          "<enclosure url=\""
              + Escapes.xml(picture.url())
              + "\" type=\""
              + picture.type()
              + "\" length=\""
              + picture.bytes()
              + "\"/>\n");
    }
    xml.append("</item>\n");
  }

  private static void add(String element, String text, StringBuilder xml) {
    if (!text.isEmpty()) {
      xml.append("<" + element + ">" + Escapes.xml(text) + "</" + element + ">\n");
    }
  }

  String json(String url, Context context) {
    Map<String, Object> feed = new LinkedHashMap<>();
    feed.put("version", "https://jsonfeed.org/version/1.1");
    feed.put("title", title());
    feed.put("home_page_url", home(context));
    feed.put("feed_url", Entry.home(context) + url);
    feed.put("description", description());
    feed.put("icon", options.text("image", ""));
    feed.values().removeIf(""::equals);
    feed.put(
        "authors",
        named(local.setting("author").isEmpty() ? List.of() : List.of(local.setting("author"))));
    feed.put("language", local.language().toLanguageTag());
    feed.put("items", entries.stream().map(entry -> item(entry, context)).toList());
    return Json.of(feed) + "\n";
  }

  private static Map<String, Object> item(Entry entry, Context context) {
    Map<String, Object> item = new LinkedHashMap<>();
    item.put("id", entry.id(context));
    item.put("url", entry.link(context));
    item.put("title", LocalPages.title(entry.page()));
    item.put("content_html", entry.description(context));
    Entry.Picture picture = entry.picture(context);
    if (picture != null) {
      item.put("image", picture.url());
    }
    item.put("date_published", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(entry.created()));
    item.put("date_modified", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(entry.updated()));
    item.put("authors", named(entry.authors()));
    item.put("tags", entry.categories());
    return item;
  }

  private static List<Map<String, String>> named(List<String> names) {
    return names.stream().map(name -> Map.of("name", name)).toList();
  }

  private String title() {
    return options.text("feed_title", local.setting("title"));
  }

  private String description() {
    return options.text("feed_description", local.setting("description"));
  }

  private String home(Context context) {
    return Entry.home(context) + local.prefix() + "/";
  }
}
