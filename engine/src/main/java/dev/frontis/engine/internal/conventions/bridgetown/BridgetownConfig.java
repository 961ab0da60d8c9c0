package dev.frontis.engine.internal.conventions.bridgetown;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.engine.internal.config.ConfigSchema;
import dev.frontis.engine.internal.config.SiteAddress;
import dev.frontis.engine.internal.config.SiteFolder;
import dev.frontis.engine.internal.conventions.frontis.FrontisConfig;
import dev.frontis.engine.internal.conventions.ruby.RubyNeeds;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.support.Problems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;

/** Bridgetown's config: YAML 1.1, and the plain settings of its initializers. */
final class BridgetownConfig extends FrontisConfig {
  @Override
  public List<String> fileNames() {
    return List.of("bridgetown.config.yml", "bridgetown.config.yaml");
  }

  @Override
  public boolean recognises(Path site) {
    return Files.isRegularFile(site.resolve(RubyNeeds.INITIALIZERS));
  }

  @Override
  public boolean yaml11() {
    return true;
  }

  @Override
  public FrontMatter defaults(SiteFolder site, List<Config.File> own) {
    return FrontMatter.of(usual("kramdown", false));
  }

  @Override
  public List<Config.File> otherFiles(SiteFolder site, LoaderRegistry loaders) {
    SourceFile ruby = site.files().find(RubyNeeds.INITIALIZERS);
    return ruby == null
        ? List.of()
        : List.of(
            new Config.File(
                ruby.shown(), Initializers.settings(loaders.decode(ruby.shown(), ruby.bytes()))));
  }

  @Override
  public String defaultTheme(SiteFolder site, Config config) {
    return "";
  }

  @Override
  public void check(
      ConfigSchema schema,
      Config config,
      Problems problems) { // Gems give these keys shapes of their own.
    schema.define(ConfigSchema.Type.ANY, "theme feed sitemap search pagination relative_links");
    super.check(schema, config, problems);
  }

  @Override
  public String defaultSource(SiteFolder site) {
    return Files.isDirectory(site.real().resolve("src")) ? "src" : "";
  }

  @Override
  public String url(Config config, Problems problems) {
    return SiteAddress.url(config);
  }

  @Override
  public ZoneId defaultZone() {
    return ZoneId.systemDefault();
  }

  @Override
  public boolean needsGems() {
    return true;
  }
}
