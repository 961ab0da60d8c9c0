package dev.frontis.plugins.publishing;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Writes Atom feeds: of the posts and, if asked, of categories, tags and other collections.
 *
 * @param rules makes the feeds of a locale
 */
record FeedGenerator(BiFunction<Context, String, Feed> rules) implements PageGenerator {
  @Override
  public String name() {
    return "feed";
  }

  @Override
  public int order() {
    return Phase.FEEDS;
  }

  /** Returns the URL of the posts' feed. */
  static String mainUrl(Map<?, ?> settings) {
    Object own = Loose.map(Loose.map(settings.get("collections")).get("posts")).get("path");
    return rooted(Loose.first(own, settings.get("path"), "/feed.xml"));
  }

  static boolean isPaused(Map<?, ?> settings, Context context) {
    return Loose.flag(settings.get("disable_in_development"), false)
        && context.environment().equals("development");
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    Map<String, Object> settings = context.settings();
    if (isPaused(settings, context)) {
      return List.of();
    }
    SiteFacts.warnIfNoHost("feed", context);
    List<Resource> feeds = new ArrayList<>();
    Pages.byLocale(resources, context)
        .forEach((locale, own) -> feeds.addAll(feeds(own, settings, rules.apply(context, locale))));
    return feeds;
  }

  private List<Resource> feeds(List<Resource> resources, Map<String, Object> settings, Feed feed) {
    Map<String, Resource> feeds = new LinkedHashMap<>();
    for (Map.Entry<String, Map<?, ?>> collection : collections(settings).entrySet()) {
      String label = collection.getKey();
      Map<?, ?> own = collection.getValue();
      boolean posts = label.equals("posts");
      List<Resource> members = members(resources, label, feed);
      String folder = posts ? "/feed" : "/feed/" + label;
      List<String> scope = posts ? List.of() : List.of(label);
      Object categories = own.get("categories");
      for (String category :
          Loose.texts(categories == null && posts ? settings.get("categories") : categories)) {
        String url = folder + "/" + feed.categoryName(category) + ".xml";
        List<String> narrower = new ArrayList<>(scope);
        narrower.add(category);
        feeds.putIfAbsent(
            url, feed.page(url, narrower, having(members, "categories", category, feed)));
      }
      String url =
          posts ? mainUrl(settings) : rooted(Loose.first(own.get("path"), folder + ".xml"));
      feeds.putIfAbsent(url, feed.page(url, scope, members));
    }
    if (Loose.first(settings.get("tags")) != null && Loose.flag(settings.get("tags"), true)) {

      addTagFeeds(Loose.map(settings.get("tags")), members(resources, "posts", feed), feed, feeds);
    }
    return new ArrayList<>(feeds.values());
  }

  private void addTagFeeds(
      Map<?, ?> settings, List<Resource> posts, Feed feed, Map<String, Resource> feeds) {

    Set<String> tags = new LinkedHashSet<>(Loose.texts(settings.get("only")));
    if (settings.get("only") == null) {
      for (Resource post : posts) {
        tags.addAll(Feed.terms(post, "tags"));
      }
    }
    for (String unwanted : Loose.texts(settings.get("except"))) {
      tags.removeIf(tag -> feed.isSameTerm(tag, unwanted));
    }

    String folder = rooted(Loose.first(settings.get("path"), "/feed/by_tag/"));
    for (Map.Entry<String, String> named : feed.tagNames(tags).entrySet()) {
      String tag = named.getKey();
      String url = folder + named.getValue() + ".xml";
      feeds.putIfAbsent(url, feed.page(url, feed.tagScope(tag), having(posts, "tags", tag, feed)));
    }
  }

  private static Map<String, Map<?, ?>> collections(Map<String, Object> settings) {
    Map<String, Map<?, ?>> collections = new LinkedHashMap<>();
    if (settings.get("collections") instanceof Map<?, ?> described) {
      for (Map.Entry<?, ?> entry : described.entrySet()) {
        collections.put(String.valueOf(entry.getKey()), Loose.map(entry.getValue()));
      }
    } else {
      for (String label : Loose.texts(settings.get("collections"))) {
        collections.put(label, Map.of());
      }
    }
    collections.putIfAbsent("posts", Map.of());
    return collections;
  }

  private List<Resource> members(List<Resource> resources, String collection, Feed feed) {
    List<Resource> members = new ArrayList<>();
    for (Resource resource : resources) {
      if (resource.collection().equals(collection) && feed.includes(resource)) {
        members.add(resource);
      }
    }
    return members;
  }

  private List<Resource> having(List<Resource> resources, String taxonomy, String term, Feed feed) {
    List<Resource> found = new ArrayList<>();
    for (Resource resource : resources) {
      for (String own : Feed.terms(resource, taxonomy)) {
        if (feed.isSameTerm(own, term)) {
          found.add(resource);
          break;
        }
      }
    }
    return found;
  }

  private static String rooted(@Nullable Object path) {
    String text = Loose.orEmpty(path);
    return text.startsWith("/") ? text : "/" + text;
  }
}
