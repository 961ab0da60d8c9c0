package dev.frontis.engine.internal.conventions.common;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.model.Output;
import dev.frontis.engine.internal.model.Permalinks;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.UrlRules;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** URLs by {@link PrettyPermalinks}, where two outputs at one path are an error. */
public class CommonUrls implements UrlRules {
  @Override
  public Permalinks permalinks(Settings settings, Permalinks.Plugged plugged) {
    return new PrettyPermalinks(settings, plugged);
  }

  @Override
  public String slugMode(Config config) {
    return Loose.text(config.get("slugify_mode"), "pretty");
  }

  @Override
  public boolean namesTemplateLanguage(String path) {
    return path.endsWith(".liquid");
  }

  /** A link may name the index of a folder by that folder. */
  @Override
  public List<String> linkNames(Resource resource) {
    // A page that has moved is not written, but its redirect is.
    if (!resource.hasOutput() && resource.data().get("redirect_to") == null) {
      return List.of();
    }
    String path = resource.path();
    boolean index = Names.stem(path).equals("index") || "index".equals(resource.data().get("slug"));
    return index ? List.of(path, Names.folder(path)) : List.of(path);
  }

  @Override
  public String outputPath(Resource resource, String suffix, boolean generated, Settings settings) {
    return UrlRules.usualPath(resource.url(), suffix);
  }

  @Override
  public @Nullable Diagnostic collision(Output earlier, Output later, boolean wins) {
    return Diagnostic.error(UrlRules.bothAt(earlier));
  }
}
