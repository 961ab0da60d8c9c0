package dev.frontis.engine.internal.conventions.jekyll;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.render.views.PageView;
import dev.frontis.engine.internal.render.views.SiteView;
import dev.frontis.engine.internal.render.views.Views;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The variable {@code site} in Jekyll's vocabulary, where each collection is a key too. */
final class JekyllSiteView extends SiteView {
  private static final List<String> KEYS =
      List.of(
          "time",
          "data",
          "posts",
          "pages",
          "html_pages",
          "static_files",
          "html_files",
          "documents",
          "collections",
          "tags",
          "categories",
          "related_posts");

  private final Lazy<Map<String, Object>> config;
  private final Lazy<JekyllPages> pages;

  JekyllSiteView(Views views) {
    super(views, KEYS);
    config =
        new Lazy<>(
            () ->
                RubyValues.of(
                    RubyValues.merge(JekyllSettings.unset(settings), settings.config().values()),
                    settings.zone()));
    pages = new Lazy<>(() -> new JekyllPages(views));
  }

  @Override
  public Map<String, Object> stored() {
    return config.get();
  }

  @Override
  public @Nullable Object value(String key) {
    if (!key.equals(Collection.POSTS) && settings.collections().containsKey(key)) {
      return views.members(key);
    }
    // These two depend on the page in hand, so they are not kept.
    return switch (key) {
      case "pages" -> pages.get().current();
      case "related_posts" -> relatedPosts();
      default -> super.value(key);
    };
  }

  @Override
  protected Object compute(String key) {
    return switch (key) {
      case "html_pages" ->
          pages.get().withoutMaps().stream().filter(page -> isHtml(page.resource)).toList();
      case "html_files" ->
          views.files().stream().filter(file -> Names.isHtml(file.path())).toList();
      case "documents" -> documents();
      case "collections" -> List.copyOf(new TreeMap<>(views.collections()).values());
      case "tags", "categories" -> postsBy(key);
      default -> super.compute(key);
    };
  }

  private boolean isHtml(Resource page) {
    return page.url().endsWith("/")
        || Names.isHtml(
            "page" + JekyllUrls.suffix(page, views.extensions.outputSuffix(page.path())));
  }

  private List<Object> documents() {
    List<Object> documents = new ArrayList<>();
    for (String label : settings.collections().keySet()) {
      documents.addAll(views.members(label));
      if (Loose.map(views.collections().get(label)).get("files") instanceof List<?> files) {
        documents.addAll(files);
      }
    }
    return documents;
  }

  /** Terms stay as they are spelled, in the order in which they were first used. */
  private Map<String, List<PageView>> postsBy(String key) {
    Map<String, List<PageView>> groups = new LinkedHashMap<>();
    for (PageView post : views.members(Collection.POSTS)) {
      for (String term : Loose.texts(post.resource.data().get(key))) {
        groups.computeIfAbsent(term, t -> new ArrayList<>()).add(post);
      }
    }
    groups.values().forEach(Collections::reverse);
    return groups;
  }

  /** Returns the ten newest posts but the one in hand; nil on a page that is in no collection. */
  private @Nullable List<?> relatedPosts() {
    int current = views.bodies.current();
    if (current < 0 || settings.collectionOf(views.site.resources().get(current)) == null) {
      return null;
    }
    Object self = views.page(current);
    List<?> all = posts();
    return all.size() < 2
        ? List.of()
        : all.stream().filter(post -> !self.equals(post)).limit(10).toList();
  }
}
