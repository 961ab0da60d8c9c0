package dev.frontis.engine.internal.model;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The URL, with the base path, at which each source file is published. Thread-safe. */
public final class SourceUrls {
  private final Settings settings;
  private final Site site;
  private final Lazy<Map<String, String>> urls = new Lazy<>(this::index);

  public SourceUrls(Settings settings, Site site) {
    this.settings = settings;
    this.site = site;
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
