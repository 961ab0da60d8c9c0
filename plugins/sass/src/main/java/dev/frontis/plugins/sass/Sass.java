package dev.frontis.plugins.sass;

import dev.frontis.api.plugin.UserCache;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.SiteExtension;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Provides the converter and the filters for Sass. The compiler is started by the first style sheet
 * that is not in the cache, and runs until the build or the preview ends.
 */
public final class Sass implements ExtensionProvider, AutoCloseable {
  private @Nullable DartSass compiler;

  @Override
  public String name() {
    return "sass";
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    Sheets sheets = new Sheets(this);
    return List.of(
        new SassConverter(sheets),
        new SassFilter("sassify", "filter.sass", sheets),
        new SassFilter("scssify", "filter.scss", sheets),
        new SassFilter("minify_css", "filter.css", sheets));
  }

  synchronized DartSass compiler() {
    if (compiler == null) {
      compiler = new DartSass(new Unpacker(UserCache.folder().orElse(null)));
    }
    return compiler;
  }

  @Override
  public synchronized void close() {
    if (compiler != null) {
      compiler.close();
    }
  }
}
