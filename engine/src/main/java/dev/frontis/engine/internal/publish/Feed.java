package dev.frontis.engine.internal.publish;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import java.nio.file.Files;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers what the template of one Atom feed needs. */
final class Feed {
  private final Context context;
  private final boolean jekyll;
  private final SiteFacts site;
  private final String template = Pages.template("feed");

  Feed(Context context, boolean jekyll) {
    this.context = context;
    this.jekyll = jekyll;
    this.site = new SiteFacts(context, jekyll);
  }

  /** Returns a resource's "tags" or "categories", which may also be under the singular key. */
  static List<String> terms(Resource resource, String plural) {
    Object many = resource.data().get(plural);
    Set<String> terms = new LinkedHashSet<>();
    terms.addAll(Values.texts(resource.data().get(plural.equals("tags") ? "tag" : "category")));
    terms.addAll(
        many instanceof String words ? List.of(words.split("\\s+", -1)) : Values.texts(many));
    terms.remove("");
    return new ArrayList<>(terms);
  }

  /**
   * Returns the feed of the newest members.
   *
   * @param scope what follows the site's name in the title
   */
  Resource page(String url, List<String> scope, List<Resource> members) {
    Map<String, Object> settings = context.settings();
    Object wanted = Values.first(settings.get("posts_limit"), settings.get("post_limit"));
    int limit = Values.count(wanted, "feed.posts_limit", 10);
    List<Resource> newest = new ArrayList<>(members);
    newest.sort(this::byDate);
    Collections.reverse(newest);
    newest = newest.subList(0, Math.min(limit, newest.size()));

    Map<String, Object> feed = new HashMap<>();
    List<Map<String, Object>> entries = new ArrayList<>();
    for (Resource member : newest) {
      entries.add(entry(member));
    }
    feed.put("entries", entries);
    feed.put("jekyll_rules", jekyll);
    feed.put("self", site.absolute(url));
    feed.put("home", site.absolute("/"));
    put(feed, "title", title(scope));
    put(feed, "subtitle", site.get("description"));
    put(feed, "lang", site.get("lang"));
    Object author = site.get("author");
    if (author != null || !jekyll) {
      // Atom wants an author for every entry, and the feed's stands in.
      feed.put("author", person(jekyll ? author : site.author(null, null)));
    }
    if (!jekyll) {
      // Not the time of the build, so that the same sources give the same bytes.
      put(feed, "updated", lastChange(newest));
    }
    if (Files.exists(context.source().resolve("feed.xslt.xml"))) {
      feed.put("stylesheet", site.absolute("/feed.xslt.xml"));
    }
    return Pages.generated(url, template).withVariable("feed", feed);
  }

  private String title(List<String> scope) {
    StringBuilder title = new StringBuilder(site.title());
    for (String part : scope) {
      title.append(" | ").append(Pages.capitalize(jekyll ? part.toLowerCase(Locale.ROOT) : part));
    }
    return title.isEmpty() && !jekyll ? "Posts" : title.toString();
  }

  private Map<String, Object> entry(Resource post) {
    Map<String, Object> data = post.data();
    Map<String, Object> entry = new HashMap<>();
    entry.put("page", post);
    entry.put("url", site.absolute(post.url()));
    entry.put("title", jekyll ? Values.text(data.get("title")) : Pages.title(post));
    put(entry, "lang", data.get("lang"));
    put(entry, "published", post.date());
    put(entry, "updated", Values.first(data.get("last_modified_at"), post.date()));
    put(entry, "description", data.get("description"));
    Object own = Loose.map(data.get("feed")).get("excerpt_only");
    Object brief = Values.first(own, context.settings().get("excerpt_only"));
    entry.put("whole", brief == null || !Loose.flag(brief, true));
    Map<?, ?> author = site.author(data.get("author"), data.get("authors"));
    if (jekyll || !author.isEmpty()) {
      entry.put("author", person(author));
    }
    boolean one = jekyll && data.get("category") instanceof String;
    List<String> terms = one ? Values.texts(data.get("category")) : terms(post, "categories");
    terms.addAll(jekyll ? Values.texts(data.get("tags")) : terms(post, "tags"));
    entry.put("terms", terms);
    Object image = data.get("image");
    String path = Values.text(image instanceof Map<?, ?> described ? described.get("path") : image);
    if (!path.isEmpty()) {
      entry.put("image", site.image(path, post.path(), post.url()));
    }
    return entry;
  }

  private Map<String, Object> person(@Nullable Object author) {
    Map<?, ?> described = Loose.map(author);
    String name = Values.text(author instanceof Map<?, ?> ? described.get("name") : author);
    Map<String, Object> person = new HashMap<>();
    person.put("name", name.isEmpty() && !jekyll ? title(List.of()) : name);
    put(person, "email", described.get("email"));
    put(person, "uri", Values.first(described.get("uri"), jekyll ? null : described.get("url")));
    return person;
  }

  private static @Nullable Object lastChange(List<Resource> newest) {
    Object latest = null;
    String latestDay = "";
    for (Resource post : newest) {
      Object changed = Values.first(post.data().get("last_modified_at"), post.date());
      // Dates of every type print in ISO 8601, which sorts as text.
      if (Values.text(changed).compareTo(latestDay) > 0) {
        latest = changed;
        latestDay = Values.text(changed);
      }
    }
    return latest;
  }

  /** A member with no date counts as written now. */
  private int byDate(Resource a, Resource b) {
    OffsetDateTime first = a.date();
    OffsetDateTime second = b.date();
    if (first == null || second == null) {
      return Boolean.compare(first == null, second == null);
    }
    int order = first.toInstant().compareTo(second.toInstant());
    // jekyll-feed turns the posts of one moment round once more than the rest.
    int sign = jekyll && a.collection().equals("posts") ? -1 : 1;
    return order != 0 ? order : sign * a.path().compareTo(b.path());
  }

  private static void put(Map<String, Object> map, String key, @Nullable Object value) {
    if (value != null && !"".equals(value)) {
      map.put(key, value);
    }
  }
}
