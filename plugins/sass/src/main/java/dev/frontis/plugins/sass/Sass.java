package dev.frontis.plugins.sass;

import dev.frontis.api.plugin.UserCache;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.Schema;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Provides the converter and the filters for Sass, and the minifier of CSS. The compiler is started
 * by the first style sheet that is not in the cache, and runs until the build or the preview ends.
 */
public final class Sass implements ExtensionProvider, Declaration, AutoCloseable {
  private @Nullable DartSass compiler;

  @Override
  public String name() {
    return "sass";
  }

  @Override
  public void declareSettings(Schema schema) {
    schema.add(Schema.Type.TEXT, "sass.sass_dir");
    schema.add(Schema.Type.TEXTS, "sass.load_paths");
    schema.add(Schema.Type.NAME, "sass.style", "sass.sourcemap", "sass.compiler");
    schema.add(Schema.Type.FLAG, "sass.verbose", "sass.add_charset", "minify.css");
  }

  @Override
  public List<String> watchedFolders(Context context) {
    List<String> folders = new ArrayList<>(Loose.texts(context.config().get("sass.load_paths")));
    folders.add(Loose.text(context.config().get("sass.sass_dir"), "_sass"));
    folders.add(
        "_sass"); // A theme keeps its partials here, whatever the site calls its own folder.
    return folders;
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    Sheets sheets = new Sheets(this);
    List<SiteExtension> all = new ArrayList<>();
    all.add(new SassConverter(sheets));
    all.add(new SassFilter("sassify", "filter.sass", sheets));
    all.add(new SassFilter("scssify", "filter.scss", sheets));
    all.add(new SassFilter("minify_css", CssMinifier.PATH, sheets));
    if (SassSettings.minifies(context.config())) {
      all.add(CssMinifier.of(sheets));
    }
    return all;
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
