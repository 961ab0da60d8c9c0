package dev.frontis.engine.internal.render.tags;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.read.Site;
import dev.frontis.engine.internal.read.StaticFile;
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

  Set<String> paths() {
    return new TreeSet<>(urls.get().keySet());
  }

  private Map<String, String> index() {
    Map<String, String> index = new HashMap<>();
    for (Resource resource : site.resources()) {
      // A page that has moved is not written, but its redirect is.
      if (resource.hasOutput()
          || settings.isJekyll()
          || resource.data().get("redirect_to") != null) {
        index.putIfAbsent(resource.path(), resource.url());
        boolean isIndex =
            Names.stem(resource.path()).equals("index")
                || "index".equals(resource.data().get("slug"));
        if (isIndex && !settings.isJekyll()) {
          index.putIfAbsent(Names.folder(resource.path()), resource.url());
        }
      }
    }
    for (StaticFile file : site.files()) {
      if (file.hasOutput()) {
        index.putIfAbsent(file.file().path(), file.url());
      }
    }
    return index;
  }
}
