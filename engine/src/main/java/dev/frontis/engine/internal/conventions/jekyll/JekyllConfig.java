package dev.frontis.engine.internal.conventions.jekyll;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Schema;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.config.CommonDefaults;
import dev.frontis.engine.internal.config.ConfigSchema;
import dev.frontis.engine.internal.config.SiteAddress;
import dev.frontis.engine.internal.config.SiteFolder;
import dev.frontis.engine.internal.conventions.Conventions;
import dev.frontis.engine.internal.conventions.Kind;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.model.Options;
import dev.frontis.engine.internal.model.Taxonomy;
import dev.frontis.engine.internal.support.Problems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Jekyll's config. */
public final class JekyllConfig implements Kind {
  @Override
  public Conventions conventions() {
    return new Conventions(
        this,
        new JekyllSources(),
        new JekyllResources(),
        new JekyllUrls(),
        new JekyllTemplates(),
        new JekyllExtensions());
  }

  @Override
  public List<String> fileNames() {
    return List.of("_config.yml", "_config.yaml", "_config.toml");
  }

  @Override
  public boolean recognises(Path site) {
    return Files.isDirectory(site.resolve("_layouts")) || Files.isDirectory(site.resolve("_posts"));
  }

  @Override
  public boolean livesInSource() {
    return true;
  }

  @Override
  public FrontMatter defaults(SiteFolder site, List<Config.File> own) {
    FrontMatter set = FrontMatter.empty();
    for (Config.File file : own) {
      set = merge(set, file.values());
    }
    Map<String, Object> values = usual();
    if (GitHubPages.choosesTheme(new Config(set, own), site.files())) {
      values.put("theme", GitHubPages.DEFAULT_THEME);
    }
    return FrontMatter.of(values);
  }

  @Override
  public String standInFor(String theme) {
    return theme.equals(GitHubPages.DEFAULT_THEME) ? GitHubPages.PLAIN_THEME : "";
  }

  @Override
  public String usualVersion(String theme) {
    return GitHubPages.pinned(theme);
  }

  private static Map<String, Object> usual() {
    Map<String, Object> values = CommonDefaults.with("_site", "date", "kramdown");
    values.put("include", List.of(".htaccess"));
    values.put("highlighter", "rouge");
    values.put("paginate_path", "/page:num");
    return values;
  }

  @Override
  public FrontMatter merge(FrontMatter under, FrontMatter over) {
    return RubyValues.merge(under, over);
  }

  @Override
  public Map<String, Object> overrides(Options options) {
    Object basePath = options.overrides().get("base_path");
    return basePath == null
        ? options.overrides()
        : Loose.merge(options.overrides(), Map.of("baseurl", basePath));
  }

  /** Jekyll takes from a theme only the keys for which it has no default. */
  @Override
  public List<String> notFromThemes() {
    List<String> keys = new ArrayList<>(usual().keySet());
    keys.addAll(List.of("collections", "defaults", "kramdown", "liquid", "timezone"));
    return keys;
  }

  @Override
  public void check(ConfigSchema schema, Config config, Problems problems) {
    // Gems give these keys shapes of their own.
    schema.define(Schema.Type.ANY, "theme feed sitemap search pagination relative_links");
    schema.define(Schema.Type.ANY, "optional_front_matter available_locales default_locale");
    schema.define(Schema.Type.NUMBER, "paginate");
    // Jekyll builds with most wrong values, so a Jekyll site must too.
    schema.beLenient();
    schema.check();
  }

  @Override
  public String defaultSource(SiteFolder site) {
    return "";
  }

  /** Jekyll keeps a slash at the end, and so doubles it in every absolute URL. */
  @Override
  public String url(Config config, Problems problems) {
    return config.text("url").strip();
  }

  @Override
  public String basePath(Config config, Problems problems) {
    return SiteAddress.basePath(config, "baseurl", true, problems);
  }

  @Override
  public ZoneId defaultZone() {
    return ZoneId.systemDefault();
  }

  /** Posts are always written. */
  @Override
  public Map<String, Collection> collections(Config config) {
    Map<String, Map<String, Object>> declared = Collection.declared(config);
    declared.put(
        Collection.POSTS,
        Loose.merge(Loose.map(declared.get(Collection.POSTS)), Map.of("output", true)));
    return Collection.all(declared, config);
  }

  @Override
  public List<Taxonomy> taxonomies(Config config) {
    return Taxonomy.all(Map.of());
  }

  /** Jekyll copies a script whose opening comment happens to hold YAML, so we must too. */
  @Override
  public List<String> disabledLoaders(Config config) {
    boolean wanted =
        config.files().isEmpty()
            || config.texts("loaders.order").contains("comment")
            || config.get("loaders.comments") != null;
    return wanted ? List.of() : List.of("comment");
  }
}
