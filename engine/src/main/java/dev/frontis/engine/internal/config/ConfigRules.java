package dev.frontis.engine.internal.config;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.engine.internal.files.SourceFile;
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
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** How a kind of site is recognised, and how its config is read. */
public interface ConfigRules {
  /** Returns the names that its config file may have, the first winning. */
  List<String> fileNames();

  /** Returns whether a folder with no config file of any kind is a site of this kind. */
  default boolean recognises(Path site) {
    return false;
  }

  /** Returns whether the option {@code --source} names the folder that holds the config too. */
  default boolean livesInSource() {
    return false;
  }

  /** Returns whether YAML is read as version 1.1, in which {@code no} is false. */
  default boolean yaml11() {
    return true;
  }

  /**
   * Returns the keys of a config file.
   *
   * @param parser reads bytes, in the format of a file's name, as that file's keys
   */
  default FrontMatter parse(
      SourceFile file,
      SiteFolder site,
      Options options,
      BiFunction<SourceFile, byte[], FrontMatter> parser) {
    return parser.apply(file, file.bytes());
  }

  /** Returns the format in which plugins translate a config file, or "" if it needs none. */
  default String format(SourceFile file) {
    return "";
  }

  /** Returns the settings that lie under the theme's and the site's, given the site's own files. */
  FrontMatter defaults(SiteFolder site, List<Config.File> own);

  /** Returns the layers of settings that one config file holds, the one that wins last. */
  default List<Config.File> layers(Config.File file, String environment) {
    return List.of(file);
  }

  /** Returns settings that the site keeps outside its config files, and that win over them. */
  default List<Config.File> otherFiles(SiteFolder site, LoaderRegistry loaders) {
    return List.of();
  }

  /** Returns one layer of settings over another. */
  default FrontMatter merge(FrontMatter under, FrontMatter over) {
    return under.deepMerge(over);
  }

  /** Returns the settings that the options of a build stand for. */
  default Map<String, Object> overrides(Options options) {
    return options.overrides();
  }

  /** Returns the theme of a site whose config names none, or "". */
  default String defaultTheme(SiteFolder site, Config config) {
    return "";
  }

  /**
   * Returns the folder of the engine's resources that takes the place of a theme until that is
   * installed, or "".
   */
  default String standInFor(String theme) {
    return "";
  }

  /** Returns the version of a theme's gem to install if the site asks for none, or "". */
  default String usualVersion(String theme) {
    return "";
  }

  /** Returns whether the site's gems are worth installing before it has added Ruby. */
  default boolean needsGems() {
    return false;
  }

  /** Returns the keys that a theme's config may not set, besides those that no theme may. */
  default List<String> notFromThemes() {
    return List.of();
  }

  /** Reports the settings that are wrong or can do nothing. */
  void check(ConfigSchema schema, Config config, Problems problems);

  /** Returns the source folder, from the site's, if the config names none. */
  String defaultSource(SiteFolder site);

  /** Returns the site's scheme and host, or "". */
  String url(Config config, Problems problems);

  /**
   * Returns the path under which the site is published, as {@link SiteAddress#basePath} gives it.
   */
  String basePath(Config config, Problems problems);

  /**
   * Returns the time zone, if the config names none. With UTC, every machine builds the same site.
   */
  default ZoneId defaultZone() {
    return ZoneOffset.UTC;
  }

  Map<String, Collection> collections(Config config);

  List<Taxonomy> taxonomies(Config config);

  /** Returns the loaders that are off besides those that the config disables. */
  default List<String> disabledLoaders(Config config) {
    return List.of();
  }

  /** Returns the config file of this kind in a folder, or null. */
  default @Nullable Path fileIn(Path site) {
    for (String name : fileNames()) {
      if (Files.isRegularFile(site.resolve(name))) {
        return site.resolve(name);
      }
    }
    return null;
  }
}
