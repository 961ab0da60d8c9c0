package dev.frontis.engine.internal.config;

import dev.frontis.api.CommentSyntax;
import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.Text;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.plugin.SiteLoaders;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.model.Options;
import dev.frontis.engine.internal.model.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Sets up the loader registry as a site asks. */
public final class Loaders {
  private Loaders() {}

  /** Returns the registry that reads the config, which cannot yet have a say. */
  public static LoaderRegistry forConfig(
      List<FrontMatterLoader> loaders, ConfigRules rules, Options options) {
    Object encoding = options.overrides().get("encoding");
    return LoaderRegistry.builder()
        .addAll(loaders)
        .yaml11(rules.yaml11())
        .encoding(encoding == null ? null : Text.charset(encoding.toString()))
        .build();
  }

  /** Returns all that {@link #forSite} takes from the settings, to tell when it must run again. */
  public static List<?> inputs(Settings settings, ConfigRules rules) {
    Config config = settings.config();
    return Arrays.asList(
        rules.yaml11(),
        rules.disabledLoaders(config),
        config.get("encoding"),
        config.get("loaders"));
  }

  /**
   * Returns the registry that reads everything else.
   *
   * @throws DiagnosticException if the config names a loader or an encoding that there is not
   */
  public static SiteLoaders forSite(
      Plugins plugins, Settings settings, ConfigRules rules, boolean safe) {
    Config config = settings.config();
    List<String> order = new ArrayList<>(config.texts("loaders.order"));
    List<String> disabled = new ArrayList<>(config.texts("loaders.disable"));
    if (safe) { // The config may name loaders in the JARs that were left alone.
      List<String> present =
          plugins.extensions(FrontMatterLoader.class).stream()
              .map(FrontMatterLoader::name)
              .toList();
      order.retainAll(present);
      disabled.retainAll(present);
    }
    disabled.addAll(rules.disabledLoaders(config));
    LoaderRegistry.Builder builder = LoaderRegistry.builder().yaml11(rules.yaml11());
    for (Map.Entry<String, Object> entry : config.map("loaders.comments").entrySet()) {
      builder.commentSyntax(entry.getKey(), syntax(entry.getKey(), entry.getValue(), config));
    }
    String key = "encoding";
    try {
      builder.encoding(config.text(key).isEmpty() ? null : Text.charset(config.text(key)));
      key = "loaders";
      return plugins.loaders(builder, order, disabled);
    } catch (DiagnosticException e) {
      throw new DiagnosticException(config.at(key, e.diagnostic()), e);
    }
  }

  private static CommentSyntax syntax(String extension, Object value, Config config) {
    Map<String, Object> markers = Loose.map(value);
    String prefix = Loose.text(markers.get("prefix"), "");
    String start = Loose.text(markers.get("start"), "");
    String end = Loose.text(markers.get("end"), "");
    String indented = Loose.text(markers.get("indented"), "");
    if (!prefix.isBlank() && markers.size() == 1) {
      return CommentSyntax.linePrefix(prefix);
    }
    if (!start.isBlank() && !end.isBlank() && markers.size() == 2) {
      return CommentSyntax.delimited(start, end);
    }
    if (!indented.isBlank() && markers.size() == 1) {
      return CommentSyntax.indented(indented);
    }
    throw new DiagnosticException(
        config.at(
            "loaders.comments." + extension,
            Diagnostic.error("the comment syntax for \"" + extension + "\" is not understood")
                .withHint(
                    "write {prefix: \"%\"}, {start: \"(*\", end: \"*)\"} or {indented: \"/\"}")));
  }
}
