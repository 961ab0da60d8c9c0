package dev.frontis.plugins.publishing;

import dev.frontis.api.text.Json;
import dev.frontis.api.text.Loose;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Describes a page in schema.org's terms, as JSON-LD. */
final class StructuredData {
  private StructuredData() {}

  static String of(SeoFacts facts, String imageType) {
    Map<?, ?> own = Loose.map(facts.page("seo"));
    String usual =
        facts.isFront() ? "WebSite" : facts.published.isEmpty() ? "WebPage" : "BlogPosting";
    String type = Loose.orEmpty(Loose.first(own.get("type"), usual));
    Map<String, Object> thing = new TreeMap<>();
    thing.put("@context", "https://schema.org");
    thing.put("@type", type);
    put(thing, "name", facts.name());
    put(thing, "headline", facts.pageTitle);
    put(thing, "description", facts.description);
    put(thing, "url", facts.canonical);
    put(thing, "datePublished", facts.published);
    put(thing, "dateModified", facts.modified());
    put(thing, "author", author(facts.author));
    put(thing, "image", image(facts.image, imageType));
    put(thing, "publisher", publisher(facts));
    Object profiles = facts.isFront() ? Loose.map(facts.site.get("social")).get("links") : null;
    put(thing, "sameAs", Loose.first(own.get("links"), profiles));
    if (type.equals("BlogPosting") || type.equals("CreativeWork")) {
      Map<String, Object> page = typed("WebPage");
      page.put("@id", facts.canonical);
      thing.put("mainEntityOfPage", page);
    }
    return Json.of(thing);
  }

  private static @Nullable Object author(Map<?, ?> author) {
    String type = Loose.orEmpty(Loose.first(author.get("type"), "Person"));
    if (author.get("name") == null || !(type.equals("Person") || type.equals("Organization"))) {
      return null;
    }
    Map<String, Object> person = typed(type);
    put(person, "name", author.get("name"));
    put(person, "url", author.get("url"));
    return person;
  }

  private static @Nullable Object image(Map<Object, Object> image, String type) {
    if (image.size() < 2) {
      return image.get("path");
    }
    Map<String, Object> described = typed(type);
    for (Map.Entry<Object, Object> entry : image.entrySet()) {
      String key = entry.getKey().toString();
      described.put(key.equals("path") ? "url" : key, entry.getValue());
    }
    return described;
  }

  private static @Nullable Object publisher(SeoFacts facts) {
    String path = Loose.orEmpty(facts.site.get("logo"));
    if (path.isEmpty()) {
      return null;
    }
    Map<String, Object> logo = typed("ImageObject");
    logo.put("url", SiteFacts.encode(facts.site.absolute(path)));
    Map<String, Object> publisher = typed("Organization");
    publisher.put("logo", logo);
    put(publisher, "name", facts.author.get("name"));
    return publisher;
  }

  private static Map<String, Object> typed(String type) {
    Map<String, Object> thing = new LinkedHashMap<>();
    thing.put("@type", type);
    return thing;
  }

  private static void put(Map<String, Object> thing, String key, @Nullable Object value) {
    if (value != null && !"".equals(value)) {
      thing.put(key, value);
    }
  }
}
