package dev.frontis.engine.internal.conventions.mkdocs;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.conventions.common.CommonUrls;
import dev.frontis.engine.internal.conventions.common.PrettyPermalinks;
import dev.frontis.engine.internal.model.Permalinks;
import dev.frontis.engine.internal.model.Settings;
import org.jspecify.annotations.Nullable;

/** A file's URL is its path, with Markdown as a folder or, on request, as an HTML file. */
final class MkDocsUrls extends CommonUrls {
  static boolean isMarkdown(String path, Settings settings) {
    return settings.markdownExtensions().contains(Names.extension(path));
  }

  static boolean isIndex(String path) {
    return Names.stem(path).equals("index") || Names.stem(path).equals("README");
  }

  /** Returns the URL of a Markdown file, without the base path. */
  static String urlOf(String path, Settings settings) {
    boolean folders = settings.config().flag("mkdocs.use_directory_urls", true);
    String page = isIndex(path) ? Names.folder(path) : Names.withoutSuffix(path);
    if (folders) {
      return Escapes.urlPath(Urls.tidy(page + "/"));
    }
    return "/" + Escapes.urlPath(isIndex(path) ? Names.join(page, "index.html") : page + ".html");
  }

  @Override
  public Permalinks permalinks(Settings settings, Permalinks.Plugged plugged) {
    return new PrettyPermalinks(settings, plugged) {
      @Override
      public String url(Resource resource, String folder) {
        return isMarkdown(resource.path(), settings)
            ? urlOf(resource.path(), settings)
            : super.url(resource, folder);
      }

      @Override
      public @Nullable String folderOwnedBy(Resource resource) {
        return null;
      }
    };
  }
}
