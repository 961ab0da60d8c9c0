package dev.frontis.engine.internal.conventions.common;

import dev.frontis.api.FrontMatter;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.render.views.SiteView;
import dev.frontis.engine.internal.render.views.Views;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The variable {@code site} in Bridgetown's vocabulary. */
final class CommonSiteView extends SiteView {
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

  CommonSiteView(Views views) {
    super(views, KEYS);
  }

  @Override
  public Map<String, Object> stored() {
    return settings.config().values();
  }

  @Override
  protected Object compute(String key) {
    return switch (key) {
      case "pages" -> views.members(Collection.PAGES);
      case "generated_pages" -> views.members("");
      case "resources" -> resources();
      case "collections" -> views.collections();
      case "tags", "categories" -> views.taxonomies().postsBy(key);
      case "taxonomies" -> views.taxonomies().all();
      case "taxonomy_types" -> views.taxonomies().types();
      case "metadata" -> views.site.data().getOrDefault("site_metadata", FrontMatter.empty());
      case "config" -> stored();
      case "base_path", "baseurl" -> settings.basePath();
      case "url" -> settings.url();
      case "locale" -> stored().getOrDefault("default_locale", "en");
      case "environment" -> settings.environment();
      default -> super.compute(key);
    };
  }

  private List<Object> resources() {
    List<Object> resources = new ArrayList<>();
    for (String label : settings.collections().keySet()) {
      resources.addAll(views.members(label));
    }
    return resources;
  }
}
