package dev.frontis.engine.internal.conventions.mkdocs;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.conventions.common.CommonUrls;
import dev.frontis.engine.internal.conventions.common.PrettyPermalinks;
import dev.frontis.engine.internal.model.Output;
import dev.frontis.engine.internal.model.Permalinks;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.UrlRules;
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
    String page = isIndex(path) ? Names.folder(path) : Names.withoutSuffix(path);
    if (settings.config().flag("mkdocs.use_directory_urls", true)) {
      return Escapes.urlPath(Urls.tidy(page + "/"));
    }
    return "/" + Escapes.urlPath(isIndex(path) ? Names.join(page, "index.html") : page + ".html");
  }

  /** MkDocs changes only an address in Markdown that names a file. */
  @Override
  public boolean startsAtUrl(String written, String source, String text, Settings settings) {
    boolean plain = written.startsWith("/") || isMarkdown(source, settings);
    boolean tag = !plain && (text.contains("=\"" + written) || text.contains("='" + written));
    return tag || (!plain && (source.isEmpty() || settings.source().find(source) == null));
  }

  /** MkDocs copies files first, and then writes each page over whatever has its path. */
  @Override
  public @Nullable Diagnostic collision(Output earlier, Output later, boolean wins) {
    String lost = wins ? earlier.source() : later.source();
    String both = UrlRules.bothAt(earlier) + ", so " + lost + " is left out";
    return Names.isHtml(lost) ? null : Diagnostic.warning(both);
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
