package dev.frontis.plugins.mkdocs;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;

/** Reads the paths by which {@code mkdocs.yml} names pages, which need not exist. */
final class PagePaths {
  private PagePaths() {}

  static boolean isIndex(String path) {
    return Names.stem(path).equals("index") || Names.stem(path).equals("README");
  }

  /** Returns the URL, without the base path, of a Markdown file at this path. */
  static String urlOf(String path, FrontMatter config) {
    String page = isIndex(path) ? Names.folder(path) : Names.withoutSuffix(path);
    if (Loose.flag(config.get("mkdocs.use_directory_urls"), true)) {
      return Escapes.urlPath(Urls.tidy(page + "/"));
    }
    return "/" + Escapes.urlPath(isIndex(path) ? Names.join(page, "index.html") : page + ".html");
  }
}
