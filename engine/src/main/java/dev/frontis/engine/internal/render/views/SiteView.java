package dev.frontis.engine.internal.render.views;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.config.Collection;
import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.read.Ordering;
import dev.frontis.engine.internal.support.RubyValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The variable {@code site}: lists of pages over the config. */
final class SiteView extends View {
  private static final List<String> JEKYLL_KEYS =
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
  private static final List<String> KEYS =
      List.of(
          "time",
          "data",
          "posts",
          "pages",
          "resources",
          "generated_pages",
          "static_files",
          "collections",
          "tags",
          "categories",
          "taxonomies",
          "taxonomy_types",
          "metadata",
          "config",
          "base_path",
          "baseurl",
          "url",
          "locale",
          "environment");

  private final Views views;
  private final Settings settings;
  private final Map<String, Lazy<Object>> computed = new HashMap<>();
  private final Lazy<Map<String, Object>> config = new Lazy<>(this::readConfig);
  private final Lazy<JekyllPages> jekyllPages;
  private final Lazy<List<?>> posts = new Lazy<>(this::newestPosts);

  SiteView(Views views) {
    this.views = views;
    settings = views.settings;
    jekyllPages = new Lazy<>(() -> new JekyllPages(views));
    for (String key : settings.isJekyll() ? JEKYLL_KEYS : KEYS) {
      computed.put(key, new Lazy<>(() -> compute(key)));
    }
    computed.remove("related_posts");
  }

  @Override
  List<String> computedKeys() {
    return settings.isJekyll() ? JEKYLL_KEYS : KEYS;
  }

  @Override
  Map<String, Object> stored() {
    return config.get();
  }

  @Override
  @Nullable Object value(String key) {
    if (settings.isJekyll()
        && !key.equals(Collection.POSTS)
        && settings.collections().containsKey(key)) {
      return views.members(key);
    }
    if (settings.isJekyll() && key.equals("pages")) {
      return jekyllPages.get().current();
    }
    Lazy<Object> value = computed.get(key);
    if (value != null) {
      return value.get();
    }
    return key.equals("related_posts") && settings.isJekyll() ? relatedPosts() : stored().get(key);
  }

  private Map<String, Object> readConfig() {
    FrontMatter values = settings.config().values();
    return settings.isJekyll()
        ? RubyValues.of(RubyValues.merge(JekyllSettings.unset(settings), values), settings.zone())
        : values;
  }

  private Object compute(String key) {
    return switch (key) {
      case "time" -> views.zoned(settings.time());
      case "data" -> views.site.data();
      case "posts" -> posts.get();
      case "pages" -> views.members(Collection.PAGES);
      case "generated_pages" -> views.members("");
      case "html_pages" ->
          jekyllPages.get().withoutMaps().stream()
              .filter(page -> page.resource.url().endsWith("/") || isHtml(page))
              .toList();
      case "static_files" -> views.files();
      case "html_files" ->
          views.files().stream().filter(file -> Names.isHtml(file.path())).toList();
      case "documents", "resources" -> documents();
      case "collections" ->
          settings.isJekyll()
              ? List.copyOf(new TreeMap<>(views.collections()).values())
              : views.collections();
      case "tags", "categories" -> views.taxonomies().postsBy(key);
      case "taxonomies" -> views.taxonomies().all();
      case "taxonomy_types" -> views.taxonomies().types();
      case "metadata" -> views.site.data().getOrDefault("site_metadata", FrontMatter.empty());
      case "base_path", "baseurl" -> settings.basePath();
      case "url" -> settings.url();
      case "locale" -> stored().getOrDefault("default_locale", "en");
      case "environment" -> settings.environment();

      default -> stored();
    };
  }

  private boolean isHtml(PageView page) {
    return Names.isHtml("page" + views.extensions.outputSuffix(page.resource));
  }

  private List<Object> documents() {
    List<Object> documents = new ArrayList<>();
    for (String label : settings.collections().keySet()) {
      documents.addAll(views.members(label));
      if (settings.isJekyll()
          && views.collections().get(label) instanceof CollectionView view
          && view.value("files") instanceof List<?> files) {
        documents.addAll(files);
      }
    }
    return documents;
  }

  private List<?> newestPosts() {
    List<PageView> members = views.members(Collection.POSTS);
    Object sorted =
        views.of(
            new Ordering(settings)
                .by("date", true, members.stream().map(p -> p.resource).toList()));
    return sorted instanceof List<?> list ? list : members;
  }

  /** Returns the ten newest posts but the one in hand; nil on a page that is in no collection. */
  private @Nullable List<?> relatedPosts() {
    int current = views.bodies.current();
    if (current < 0 || settings.collectionOf(views.site.resources().get(current)) == null) {
      return null;
    }
    Object self = views.page(current);
    List<?> all = posts.get();
    return all.size() < 2
        ? List.of()
        : all.stream().filter(post -> !self.equals(post)).limit(10).toList();
  }
}
