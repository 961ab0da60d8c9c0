package dev.frontis.engine.internal.model;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The URL, with the base path, at which each source file is published. Thread-safe. */
public final class SourceUrls {
  private final Settings settings;
  private final Site site;
  private final Lazy<Map<String, String>> urls = new Lazy<>(this::index);
  private final Lazy<Map<String, Map<String, String>>> translations =
      new Lazy<>(this::indexTranslations);

  public SourceUrls(Settings settings, Site site) {
    this.settings = settings;
    this.site = site;
  }

  /** Returns whether the URL of a path may depend on the page that links to it. */
  public boolean hasLocales() {
    return !translations.get().isEmpty();
  }

  /**
   * As {@link #find(String)}, for a link from a page. A path that translations share leads to the
   * one in the page's locale, or else to the one in the default locale, or else to any.
   */
  public @Nullable String find(String path, String locale) {
    Map<String, String> byLocale = translations.get().get(path);
    if (byLocale == null) {
      return find(path);
    }
    String usual =
        byLocale.getOrDefault(
            Loose.text(settings.config().get("default_locale"), "en"),
            byLocale.values().iterator().next());
    return settings.basePath() + byLocale.getOrDefault(locale, usual);
  }

  private Map<String, Map<String, String>> indexTranslations() {
    Map<String, Map<String, String>> index = new HashMap<>();
    for (Resource resource : site.resources()) {
      if (!resource.locale().isEmpty()) {
        for (String name :
            settings.urlRules().linkNames(resource.withPath(resource.translationKey()))) {
          index
              .computeIfAbsent(name, it -> new LinkedHashMap<>())
              .putIfAbsent(resource.locale(), resource.url());
        }
      }
    }
    return index;
  }

  /** Returns the URL of a file, or of the index of a folder; null if there is none. */
  public @Nullable String find(String path) {
    String url = urls.get().get(path);
    if (url == null) {
      url = urls.get().get(Names.join(settings.folder("collections_dir"), path));
    }
    return url == null ? null : settings.basePath() + url;
  }

  public Set<String> paths() {
    return new TreeSet<>(urls.get().keySet());
  }

  private Map<String, String> index() {
    Map<String, String> index = new HashMap<>();
    for (Resource resource : site.resources()) {
      for (String name : settings.urlRules().linkNames(resource)) {
        index.putIfAbsent(name, resource.url());
      }
    }
    for (CopiedFile file : site.files()) {
      if (file.hasOutput()) {
        index.putIfAbsent(file.file().path(), file.url());
      }
    }
    return index;
  }
}
