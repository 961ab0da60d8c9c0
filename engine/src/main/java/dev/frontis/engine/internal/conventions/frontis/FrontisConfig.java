package dev.frontis.engine.internal.conventions.frontis;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.config.CommonDefaults;
import dev.frontis.engine.internal.config.ConfigRules;
import dev.frontis.engine.internal.config.ConfigSchema;
import dev.frontis.engine.internal.config.SiteAddress;
import dev.frontis.engine.internal.config.SiteFolder;
import dev.frontis.engine.internal.config.Themes;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.model.Options;
import dev.frontis.engine.internal.model.Taxonomy;
import dev.frontis.engine.internal.support.Problems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;

/** The config of Frontis's own sites. */
public class FrontisConfig implements ConfigRules {
  @Override
  public List<String> fileNames() {
    return List.of(
        "frontis.config.yml", "frontis.config.yaml", "frontis.config.toml", "frontis.config.json");
  }

  @Override
  public boolean recognises(Path site) {
    return false;
  }

  @Override
  public boolean livesInSource() {
    return false;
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

  /** Returns the defaults of a site that has a config, in a map that may be added to. */
  protected static Map<String, Object> usual(String markdown, boolean relativeLinks) {
    Map<String, Object> values = CommonDefaults.with("output", "pretty", markdown);
    values.put("include", List.of(".htaccess", "_redirects", "_headers", ".well-known"));
    values.put("components_dir", "_components");
    values.put("relative_links", relativeLinks);
    return values;
  }

  /** The settings under the name of the environment win over the rest of their file. */
  @Override
  public List<Config.File> layers(Config.File file, String environment) {
    return file.values().get(environment) instanceof FrontMatter section
        ? List.of(file, new Config.File(file.shown(), section))
        : List.of(file);
  }

  @Override
  public List<Config.File> otherFiles(SiteFolder site, LoaderRegistry loaders) {
    return List.of();
  }

  @Override
  public FrontMatter merge(FrontMatter under, FrontMatter over) {
    return under.deepMerge(over);
  }

  @Override
  public Map<String, Object> overrides(Options options) {
    return options.overrides();
  }

  @Override
  public String defaultTheme(SiteFolder site, Config config) {
    return config.flag("bare_folder", false)
            && !Files.isDirectory(site.real().resolve("src/_layouts"))
        ? Themes.BUILT_IN
        : "";
  }

  @Override
  public List<String> notFromThemes() {
    return List.of();
  }

  @Override
  public void check(ConfigSchema schema, Config config, Problems problems) {
    schema.check();
    new References(config, collections(config).keySet(), problems).check();
  }

  /** With no config, {@code src} may be the code of a project whose Markdown lies beside it. */
  @Override
  public String defaultSource(SiteFolder site) {
    boolean pages =
        site.configFiles().isEmpty()
            ? BareFolders.looksLikePagesInSrc(site.real())
            : Files.isDirectory(site.real().resolve("src"));
    return pages ? "src" : "";
  }

  @Override
  public String url(Config config, Problems problems) {
    String url = config.text("url").strip();
    int path = url.indexOf('/', url.indexOf("//") + 2);
    if (!url.isEmpty() && !url.contains("//")) {
      problems.add(
          config.at(
              "url",
              Diagnostic.error("\"url\" must be a whole address")
                  .withHint("write it as https://" + url)));
    } else if (path > 0 && path < url.length() - 1) {
      Diagnostic warning =
          Diagnostic.warning("\"url\" has a path, which the site's own links will lack")
              .withHint(
                  "write \"url: "
                      + url.substring(0, path)
                      + "\" and \"base_path: "
                      + url.substring(path)
                      + "\"");
      problems.add(config.at("url", warning));
    }
    return SiteAddress.url(config);
  }

  @Override
  public String basePath(Config config, Problems problems) {
    return SiteAddress.basePath(
        config, config.get("base_path") == null ? "baseurl" : "base_path", false, problems);
  }

  /** With UTC, every machine builds the same site. */
  @Override
  public ZoneId defaultZone() {
    return ZoneOffset.UTC;
  }

  /** Pages are a collection too, which renders last. */
  @Override
  public Map<String, Collection> collections(Config config) {
    Map<String, Map<String, Object>> declared = Collection.declared(config);
    Map<String, Object> pages = Loose.map(declared.remove(Collection.PAGES));
    declared.put(Collection.PAGES, Loose.merge(Map.of("output", true), pages));
    return Collection.all(declared, config);
  }

  @Override
  public List<Taxonomy> taxonomies(Config config) {
    return Taxonomy.all(config.map("taxonomies"));
  }

  @Override
  public List<String> disabledLoaders(Config config) {
    return List.of();
  }
}
