package dev.frontis.engine.internal.conventions.bridgetown;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.site.Schema;
import dev.frontis.engine.internal.config.ConfigSchema;
import dev.frontis.engine.internal.config.SiteAddress;
import dev.frontis.engine.internal.config.SiteFolder;
import dev.frontis.engine.internal.conventions.Conventions;
import dev.frontis.engine.internal.conventions.common.CommonConfig;
import dev.frontis.engine.internal.conventions.ruby.RubyNeeds;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.gemfile.internal.GemRequest;
import dev.frontis.gemfile.internal.Gemfile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;

/** Bridgetown's config: YAML 1.1, and the plain settings of its initializers. */
public final class BridgetownConfig extends CommonConfig {
  @Override
  public Conventions conventions() {
    return new Conventions(
        this,
        new BridgetownSources(),
        new BridgetownResources(),
        new BridgetownUrls(),
        new BridgetownTemplates(),
        new BridgetownExtensions());
  }

  @Override
  public List<String> fileNames() {
    return List.of("bridgetown.config.yml", "bridgetown.config.yaml");
  }

  @Override
  public boolean recognises(Path site) {
    return Files.isRegularFile(site.resolve(RubyNeeds.INITIALIZERS));
  }

  @Override
  public FrontMatter defaults(SiteFolder site, List<Config.File> own) {
    Map<String, Object> values = usual("kramdown", false);
    if (isBeforeVersion2(site)) {
      values.put("template_engine", "liquid");
    }
    return FrontMatter.of(values);
  }

  /** Bridgetown's usual template engine was Liquid until version 2 made it ERB. */
  private static boolean isBeforeVersion2(SiteFolder site) {
    Gemfile gemfile = site.installed().gemfile();
    GemRequest gem = gemfile.find("bridgetown");
    String version = gemfile.lock().gem("bridgetown").version();
    if (version.isEmpty() && gem != null && !gem.requirements().isEmpty()) {
      version = gem.requirements().get(0);
    }
    return version.matches("(~>|=)? *[01](\\..*)?");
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
  public void check(ConfigSchema schema, Config config, Problems problems) {
    // Gems give these keys shapes of their own.
    schema.define(Schema.Type.ANY, "theme feed sitemap search pagination relative_links");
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
