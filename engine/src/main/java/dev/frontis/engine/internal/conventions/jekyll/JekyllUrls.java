package dev.frontis.engine.internal.conventions.jekyll;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.model.Output;
import dev.frontis.engine.internal.model.Permalinks;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.UrlRules;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Jekyll's URLs, and the files to which it writes them. */
final class JekyllUrls implements UrlRules {
  @Override
  public Permalinks permalinks(Settings settings, Permalinks.Plugged plugged) {
    return new JekyllPermalinks(settings, plugged);
  }

  @Override
  public String slugMode(Config config) {
    return "default";
  }

  @Override
  public boolean namesTemplateLanguage(String path) {
    return false;
  }

  @Override
  public List<String> linkNames(Resource resource) {
    return List.of(resource.path());
  }

  @Override
  public String outputPath(Resource resource, String suffix, boolean generated, Settings settings) {
    String own = suffix(resource, suffix);
    if (generated) {
      return UrlRules.usualPath(resource.url(), own);
    }
    String path = Urls.tidy(Urls.decode(resource.url())).substring(1);
    if (path.isEmpty() || path.endsWith("/")) {
      return path + "index" + (settings.collectionOf(resource) == null ? own : ".html");
    }
    return path.endsWith(own) ? path : path + own;
  }

  /** The extension of a permalink comes before that of what the source becomes. */
  static String suffix(Resource resource, String converted) {
    String own = Names.suffix(Loose.text(resource.data().get("permalink"), ""));
    return own.isEmpty() ? converted : own;
  }

  /** A post in a folder that Jekyll is told to include is a page too, at the same permalink. */
  @Override
  public @Nullable Diagnostic collision(Output earlier, Output later, boolean wins) {
    return earlier.source().equals(later.source())
        ? null
        : Diagnostic.warning(
            UrlRules.bothAt(earlier) + "; " + (wins ? "this" : "that") + " one wins");
  }
}
