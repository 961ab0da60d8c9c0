package dev.frontis.plugins.publishing;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Terms;
import java.nio.file.Files;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers what the template of one Atom feed needs. {@link JekyllFeed} overrides its rules. */
sealed class Feed permits JekyllFeed {
  /** Atom wants a time of change even from a feed that has no dated entry. */
  private static final OffsetDateTime NEVER = Instant.EPOCH.atOffset(ZoneOffset.UTC);

  private final Context context;
  final SiteFacts site;
  private final String template = Pages.template("feed");

  Feed(Context context, String locale) {
    this(context, new SiteFacts(context, locale));
  }

  Feed(Context context, SiteFacts site) {
    this.context = context;
    this.site = site;
  }

  /** Returns a resource's "tags" or "categories", which may also be under the singular key. */
  static List<String> terms(Resource resource, String plural) {
    Object many = resource.data().get(plural);
    Set<String> terms = new LinkedHashSet<>();
    terms.addAll(Loose.texts(resource.data().get(plural.equals("tags") ? "tag" : "category")));
    terms.addAll(
        many instanceof String words ? List.of(words.split("\\s+", -1)) : Loose.texts(many));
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
    Object wanted = Loose.first(settings.get("posts_limit"), settings.get("post_limit"));
    int limit = Loose.count(wanted, "feed.posts_limit", 10);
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

    feed.put("self", site.absolute(site.prefix() + url));
    feed.put("home", site.absolute(site.prefix() + "/"));
    put(feed, "title", title(scope));
    put(feed, "subtitle", site.get("description"));
    put(feed, "lang", site.get("lang"));
    describe(feed, newest);
    if (Files.exists(context.source().resolve("feed.xslt.xml"))) {
      feed.put("stylesheet", site.absolute("/feed.xslt.xml"));
    }
    return Pages.generated(site.prefix() + url, template)
        .withVariable("feed", feed)
        .withFeature(feature());
  }

  String feature() {
    return "feed";
  }

  boolean includes(Resource member) {
    return member.hasOutput()
        && !Pages.isUntranslated(member.data())
        && !Loose.isFalse(member.data().get("feed"));
  }

  boolean isSameTerm(String term, String other) {
    return Terms.key(term).equals(Terms.key(other));
  }

  /** Returns the name of a category's feed, without its extension. */
  String categoryName(String category) {
    return Escapes.urlPath(category);
  }

  /** Returns the name of each tag's feed. A tag that has none gets no feed. */
  Map<String, String> tagNames(Set<String> tags) {
    Map<String, String> slugs =
        Terms.slugs(tags, Loose.text(context.config().get("slugify_mode"), "pretty"));
    Map<String, String> names = new LinkedHashMap<>();
    for (String tag : tags) {
      if (!tag.isBlank()) {
        names.put(tag, Escapes.urlPath(slugs.getOrDefault(Terms.key(tag), tag)));
      }
    }
    return names;
  }

  /** Returns what follows the site's name in the title of a tag's feed. */
  List<String> tagScope(String tag) {
    return List.of(tag);
  }

  void describe(Map<String, Object> feed, List<Resource> newest) {
    // Atom wants an author for every entry, and the feed's stands in.
    feed.put("author", person(site.author(null, null)));
    // Not the time of the build, so that the same sources give the same bytes.
    Object changed = lastChange(newest);
    Object fixed = context.config().get("time") == null ? NEVER : context.site().time();
    feed.put("updated", changed == null ? fixed : changed);
  }

  void describe(Map<String, Object> entry, Resource post, Map<?, ?> author) {
    entry.put("title", Pages.title(post));
    put(entry, "published", Loose.first(post.date(), post.data().get("last_modified_at")));
    if (!author.isEmpty()) {
      entry.put("author", person(author));
    }
    List<String> terms = terms(post, "categories");
    terms.addAll(terms(post, "tags"));
    entry.put("terms", terms);
  }

  /** Orders two members of the same moment. */
  int breakTie(Resource a, Resource b) {
    return a.path().compareTo(b.path());
  }

  String title(List<String> scope) {
    StringBuilder title = new StringBuilder(site.title());
    for (String part : scope) {
      title.append(" | ").append(Pages.capitalize(part));
    }
    return title.isEmpty() ? "Posts" : title.toString();
  }

  private Map<String, Object> entry(Resource post) {
    Map<String, Object> data = post.data();
    Map<String, Object> entry = new HashMap<>();
    entry.put("page", post);
    entry.put("url", site.absolute(post.url()));

    put(entry, "lang", data.get("lang"));
    put(entry, "published", post.date());
    put(entry, "updated", Loose.first(data.get("last_modified_at"), post.date()));
    put(entry, "description", data.get("description"));
    Object own = Loose.map(data.get("feed")).get("excerpt_only");
    Object brief = Loose.first(own, context.settings().get("excerpt_only"));
    entry.put("whole", brief == null || !Loose.flag(brief, true));
    describe(entry, post, site.author(data.get("author"), data.get("authors")));
    Object image = data.get("image");
    String path =
        Loose.orEmpty(image instanceof Map<?, ?> described ? described.get("path") : image);
    if (!path.isEmpty()) {
      entry.put("image", site.image(path, post.path(), post.url()));
    }
    return entry;
  }

  private Map<String, Object> person(Map<?, ?> author) {
    String name = Loose.orEmpty(author.get("name"));
    Map<String, Object> person = new HashMap<>();
    person.put("name", name.isEmpty() ? title(List.of()) : name);
    put(person, "email", author.get("email"));
    put(person, "uri", Loose.first(author.get("uri"), author.get("url")));
    return person;
  }

  private static @Nullable Object lastChange(List<Resource> newest) {
    Object latest = null;
    String latestDay = "";
    for (Resource post : newest) {
      Object changed = Loose.first(post.data().get("last_modified_at"), post.date());
      // Dates of every type print in ISO 8601, which sorts as text.
      if (Loose.orEmpty(changed).compareTo(latestDay) > 0) {
        latest = changed;
        latestDay = Loose.orEmpty(changed);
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
    return order != 0 ? order : breakTie(a, b);
  }

  static void put(Map<String, Object> map, String key, @Nullable Object value) {
    if (value != null && !"".equals(value)) {
      map.put(key, value);
    }
  }
}
