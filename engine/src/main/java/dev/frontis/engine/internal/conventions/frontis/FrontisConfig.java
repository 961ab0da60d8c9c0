package dev.frontis.engine.internal.conventions.frontis;

import dev.frontis.api.FrontMatter;
import dev.frontis.engine.internal.config.SiteFolder;
import dev.frontis.engine.internal.config.Themes;
import dev.frontis.engine.internal.conventions.Conventions;
import dev.frontis.engine.internal.conventions.common.CommonConfig;
import dev.frontis.engine.internal.conventions.common.CommonTemplates;
import dev.frontis.engine.internal.conventions.common.CommonUrls;
import dev.frontis.engine.internal.model.Config;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;

/** The config of Frontis's own sites, and of a folder that has no config at all. */
public final class FrontisConfig extends CommonConfig {
  @Override
  public Conventions conventions() {
    return new Conventions(
        this,
        new FrontisSources(),
        new FrontisResources(),
        new CommonUrls(),
        new CommonTemplates(),
        new FrontisExtensions());
  }

  @Override
  public List<String> fileNames() {
    return List.of(
        "frontis.config.yml", "frontis.config.yaml", "frontis.config.toml", "frontis.config.json");
  }

  @Override
  public boolean yaml11() {
    return false;
  }

  @Override
  public FrontMatter defaults(SiteFolder site, List<Config.File> own) {
    Map<String, Object> values = usual("gfm", true);
    if (BareFolders.isBare(site, own)) {
      values.put("bare_folder", true);
      if (!site.configFiles().isEmpty() && !BareFolders.looksLikePagesInSrc(site.real())) {
        values.put("source", ".");
      }
      values.put("optional_front_matter", true);
      values.put("default_layouts", true);
    }
    return FrontMatter.of(values);
  }

  @Override
  public String defaultTheme(SiteFolder site, Config config) {
    return config.flag("bare_folder", false)
            && !Files.isDirectory(site.real().resolve("src/_layouts"))
        ? Themes.BUILT_IN
        : "";
  }

  /** The folder {@code src} may be the code of a project whose Markdown lies beside it. */
  @Override
  public String defaultSource(SiteFolder site) {
    boolean pages =
        site.configFiles().isEmpty()
            ? BareFolders.looksLikePagesInSrc(site.real())
            : Files.isDirectory(site.real().resolve("src"))
                && !BareFolders.isCodeInSrc(site.real());
    return pages ? "src" : "";
  }
}
