package dev.frontis.plugins.mkdocs.files;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Glob;
import dev.frontis.api.text.Names;
import dev.frontis.plugins.mkdocs.config.Options;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Publishes the scripts and styles that mkdocs-minify-plugin lists under the names that it gives
 * them too, such as "app.min.js", since pages may ask for them so. Their text stays as it is.
 */
public record MinifiedNames(Options options) implements SiteHook {
  @Override
  public String name() {
    return "mkdocs_minify";
  }

  @Override
  public List<StaticFile> files(List<StaticFile> files, Context context) {
    List<StaticFile> all = new ArrayList<>(files);
    Set<String> taken = new HashSet<>();
    files.forEach(file -> taken.add(file.url()));
    for (String kind : List.of("js", "css")) {
      List<String> globs =
          options.flag("minify_" + kind, false) ? options.texts(kind + "_files") : List.of();
      for (StaticFile file : files) {
        String url = Names.withoutSuffix(file.url()) + ".min." + kind;
        if (Names.extension(file.path()).equals(kind)
            && globs.stream().anyMatch(it -> Glob.covers(Names.normalize(it), file.path()))
            && taken.add(url)) {
          all.add(file.withUrl(url));
        }
      }
    }
    return all;
  }
}
