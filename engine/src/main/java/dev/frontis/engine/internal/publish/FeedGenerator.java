package dev.frontis.engine.internal.publish;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.generate.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes Atom feeds: of the posts and, if asked, of categories, tags and other collections. */
final class FeedGenerator implements PageGenerator {
  private final boolean jekyll;

  FeedGenerator(boolean jekyll) {
    this.jekyll = jekyll;
  }

  @Override
  public String name() {
    return "feed";
  }

  @Override
  public int order() {
    return 500;
  }

  /** Returns the URL of the posts' feed. */
  static String mainUrl(Map<?, ?> settings) {
    Object own = Loose.map(Loose.map(settings.get("collections")).get("posts")).get("path");
    return rooted(Values.first(own, settings.get("path"), "/feed.xml"));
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
    Feed feed = new Feed(context, jekyll);
    Map<String, Resource> feeds = new LinkedHashMap<>();
    for (Map.Entry<String, Map<?, ?>> collection : collections(settings).entrySet()) {
      String label = collection.getKey();
      Map<?, ?> own = collection.getValue();
      boolean posts = label.equals("posts");
      List<Resource> members = members(resources, label);
      String folder = posts ? "/feed" : "/feed/" + label;
      List<String> scope = posts ? List.of() : List.of(label);
      Object categories = own.get("categories");
      for (String category :
          Values.texts(categories == null && posts ? settings.get("categories") : categories)) {
        String url = folder + "/" + (jekyll ? category : Escapes.urlPath(category)) + ".xml";
        List<String> narrower = new ArrayList<>(scope);
        narrower.add(category);
        feeds.putIfAbsent(url, feed.page(url, narrower, having(members, "categories", category)));
      }
      String url =
          posts ? mainUrl(settings) : rooted(Values.first(own.get("path"), folder + ".xml"));
      feeds.putIfAbsent(url, feed.page(url, scope, members));
    }
    if (Values.first(settings.get("tags")) != null && Loose.flag(settings.get("tags"), true)) {
      String mode = Loose.text(context.config().get("slugify_mode"), "pretty");
      addTagFeeds(Loose.map(settings.get("tags")), mode, members(resources, "posts"), feed, feeds);
    }
    return new ArrayList<>(feeds.values());
  }

  private void addTagFeeds(
      Map<?, ?> settings,
      String mode,
      List<Resource> posts,
      Feed feed,
      Map<String, Resource> feeds) {
    Set<String> tags = new LinkedHashSet<>(Values.texts(settings.get("only")));
    if (settings.get("only") == null) {
      for (Resource post : posts) {
        tags.addAll(Feed.terms(post, "tags"));
      }
    }
    for (String unwanted : Values.texts(settings.get("except"))) {
      tags.removeIf(tag -> isSame(tag, unwanted));
    }
    Map<String, String> slugs = jekyll ? Map.of() : Terms.slugs(tags, mode);
    String folder = rooted(Values.first(settings.get("path"), "/feed/by_tag/"));
    for (String tag : tags) {
      // Jekyll makes no feed for a tag that it would have to escape.
      if (jekyll ? tag.matches("\\w+") : !tag.isBlank()) {
        String url =
            folder
                + Escapes.urlPath(jekyll ? tag : slugs.getOrDefault(Terms.key(tag), tag))
                + ".xml";
        List<String> scope = jekyll ? List.of() : List.of(tag);
        feeds.putIfAbsent(url, feed.page(url, scope, having(posts, "tags", tag)));
      }
    }
  }

  private static Map<String, Map<?, ?>> collections(Map<String, Object> settings) {
    Map<String, Map<?, ?>> collections = new LinkedHashMap<>();
    if (settings.get("collections") instanceof Map<?, ?> described) {
      for (Map.Entry<?, ?> entry : described.entrySet()) {
        collections.put(String.valueOf(entry.getKey()), Loose.map(entry.getValue()));
      }
    } else {
      for (String label : Values.texts(settings.get("collections"))) {
        collections.put(label, Map.of());
      }
    }
    collections.putIfAbsent("posts", Map.of());
    return collections;
  }

  private List<Resource> members(List<Resource> resources, String collection) {
    List<Resource> members = new ArrayList<>();
    for (Resource resource : resources) {
      boolean wanted =
          jekyll || (resource.hasOutput() && !Values.isFalse(resource.data().get("feed")));
      if (resource.collection().equals(collection) && wanted) {
        members.add(resource);
      }
    }
    return members;
  }

  private List<Resource> having(List<Resource> resources, String taxonomy, String term) {
    List<Resource> found = new ArrayList<>();
    for (Resource resource : resources) {
      for (String own : Feed.terms(resource, taxonomy)) {
        if (isSame(own, term)) {
          found.add(resource);
          break;
        }
      }
    }
    return found;
  }

  private boolean isSame(String term, String other) {
    return jekyll ? term.equals(other) : Terms.key(term).equals(Terms.key(other));
  }

  private static String rooted(@Nullable Object path) {
    String text = Values.text(path);
    return text.startsWith("/") ? text : "/" + text;
  }
}
