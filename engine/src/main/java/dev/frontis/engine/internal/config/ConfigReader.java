package dev.frontis.engine.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.DataFile;
import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.Text;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.support.LostValues;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.support.RubyValues;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Merges the config: conventions, under the theme's, under the site's files, under the options. */
final class ConfigReader {
  /** The merged config, and the theme that it names. */
  record Merged(Config config, Themes.@Nullable Theme theme) {}

  /** Where a theme keeps its own files is no business of the site that uses it. */
  private static final List<String> NOT_FROM_THEMES =
      List.of(
          "source",
          "destination",
          "url",
          "baseurl",
          "base_path",
          "exclude",
          "theme",
          "plugins",
          "bare_folder");

  private final SiteFolder site;
  private final BuildOptions options;
  private final LoaderRegistry loaders;
  private final List<FrontMatter> added;
  private final Problems problems;
  private boolean bare;

  ConfigReader(
      SiteFolder site,
      BuildOptions options,
      LoaderRegistry loaders,
      List<FrontMatter> added,
      Problems problems) {
    this.added = added;
    this.site = site;
    this.options = options;
    this.loaders = loaders;
    this.problems = problems;
  }

  /** Returns the site's config alone, for which no theme need be there. */
  Config readOwn() {
    return merge(ownFiles());
  }

  private List<Config.File> ownFiles() {
    List<Config.File> files = new ArrayList<>();
    for (Path path : site.configFiles()) {
      Path real = DiskFolder.real(path);
      Path folder = real.resolveSibling("");
      DiskFolder parent = new DiskFolder(folder, site.shownReal(folder), folder, List.of());
      add(parent.find(real.getFileName().toString()), files);
    }
    if (site.conventions() == Conventions.BRIDGETOWN) {
      SourceFile ruby = site.files().find(Initializers.PATH);
      if (ruby != null) {
        files.add(
            new Config.File(
                ruby.shown(), Initializers.settings(loaders.decode(ruby.shown(), ruby.bytes()))));
      }
    }
    return files;
  }

  Merged read() {
    OtherGenerators.report(site, problems);
    List<Config.File> files = ownFiles();
    if (options.configFiles().isEmpty()) {
      warnOfUnread();
    }
    bare = isBare(files);
    Config own = merge(files);
    Themes.Theme theme = theme(own);
    if (theme == null || own.flag("ignore_theme_config", false)) {
      return new Merged(own, theme);
    }
    files.addAll(0, configOf(theme));
    return new Merged(merge(files), theme);
  }

  /** A second config, or one that is nearly named as such, would be passed over in silence. */
  private void warnOfUnread() {

    List<Path> read = site.configFiles();
    for (String name : DiskFolder.names(site.real())) {
      String lower = name.toLowerCase(Locale.ROOT);
      boolean meant =
          read.isEmpty()
              ? lower.startsWith("frontis.config")
                  || lower.startsWith("frontis.y")
                  || lower.equals("frontis.toml")
              : site.conventions().configNames().contains(name) && !read.get(0).endsWith(name);
      if (meant) {
        problems.add(
            Diagnostic.warning("this file is not read as the config")
                .in(site.shownReal(site.real().resolve(name)))
                .withHint(
                    read.isEmpty()
                        ? "name it frontis.config.yml, .toml or .json"
                        : "merge it into " + read.get(0).getFileName()));
      }
    }
  }

  /** A config that is not Unicode may itself name its encoding. */
  private DataFile parse(String name, byte[] bytes) {
    try {
      loaders.decode(name, bytes);
    } catch (DiagnosticException invalid) {
      String guess = new String(bytes, UTF_8);
      if (loaders.readData(name, guess).value() instanceof FrontMatter keys
          && keys.get("encoding") instanceof String encoding) {
        return loaders.readData(name, Text.decode(name, bytes, Text.charset(encoding)));
      }
      throw invalid;
    }
    return loaders.readData(name, bytes);
  }

  private void add(@Nullable SourceFile file, List<Config.File> files) {
    if (file == null) {
      return;
    }
    byte[] bytes = file.bytes();
    if (file.path().endsWith(".yml") || file.path().endsWith(".yaml")) {
      bytes = YamlDocuments.first(file.shown(), bytes, problems);
      problems.addAll(LostValues.in(file.shown(), new String(bytes, UTF_8)));
    }
    DataFile parsed = parse(file.shown(), bytes);
    problems.addAll(parsed.warnings());
    Object value = parsed.value();

    if (value instanceof FrontMatter values) {
      files.add(new Config.File(file.shown(), values));
      if (!site.conventions().isJekyll()
          && values.get(options.environment()) instanceof FrontMatter environment) {
        files.add(new Config.File(file.shown(), environment));
      }
    } else if (value == null) {
      files.add(new Config.File(file.shown(), FrontMatter.empty()));
    } else {
      throw new DiagnosticException(
          Diagnostic.error("the config must be keys and values, not " + Loose.describe(value))
              .in(file.shown())
              .at(1, 1)
              .withHint("write one setting a line, such as \"title: My site\""));
    }
  }

  private Config merge(List<Config.File> files) {
    FrontMatter defaults = FrontMatter.of(site.conventions().defaults());
    FrontMatter values = defaults;
    if (bare) {
      values = values.with("bare_folder", true);
      if (!site.configFiles().isEmpty() && !site.looksLikePagesInSrc()) {
        values = values.with("source", ".");
      }
      values = values.with("optional_front_matter", true).with("default_layouts", true);
    }
    for (Config.File file : files) {
      FrontMatter set = file.values();
      for (String key : file.values().keySet()) {
        // An empty key, such as "permalink:", sets nothing.
        if (values.containsKey(key) && file.values().get((Object) key) == null) {
          set = set.without(key);
        }
      }
      values =
          site.conventions().isJekyll() ? RubyValues.merge(values, set) : values.deepMerge(set);
    }
    for (FrontMatter more : added) {
      values = values.deepMerge(more);
    }
    values = values.deepMerge(options.overrides());
    Object basePath = options.overrides().get("base_path");
    if (basePath != null && site.conventions().isJekyll()) {
      values = values.with("baseurl", basePath);
    }
    return new Config(values, List.copyOf(files));
  }

  /**
   * A config that is only there to bring back a file with {@code include} must not publish all the
   * others with it, so it leaves the folder bare.
   */
  private boolean isBare(List<Config.File> files) {
    if (site.conventions() != Conventions.FRONTIS || files.isEmpty()) {
      return site.conventions() == Conventions.FRONTIS;
    }
    FrontMatter all = FrontMatter.empty();
    for (Config.File file : files) {
      all = all.deepMerge(file.values());
    }
    boolean onlyIncludes =
        all.containsKey("include")
            && List.of("include", "exclude").containsAll(all.keySet())
            && !site.looksLikePagesInSrc()
            && !Files.isDirectory(site.real().resolve("_layouts"));
    return Loose.flag(all.get("bare_folder"), onlyIncludes);
  }

  private Themes.@Nullable Theme theme(Config config) {
    boolean needsOne = bare && !Files.isDirectory(site.real().resolve("src/_layouts"));
    String name = Loose.text(config.get("theme"), needsOne ? Themes.BUILT_IN : "");
    String remote = Themes.remoteName(config);
    if (!remote.isEmpty()) {
      try {
        Themes.Theme found = new Themes(site).findRemote(remote);
        if (found != null) {
          return found;
        }
      } catch (DiagnosticException e) {
        throw new DiagnosticException(config.at("remote_theme", e.diagnostic()), e);
      }
    }
    if (name.isEmpty() || name.equals("false")) {
      return null;
    }
    try {
      return new Themes(site).find(name);
    } catch (DiagnosticException e) {
      throw new DiagnosticException(config.at("theme", e.diagnostic()), e);
    }
  }

  private List<Config.File> configOf(Themes.Theme theme) {
    List<Config.File> files = new ArrayList<>();
    if (site.real().equals(theme.location())) {
      return files;
    }
    for (String name : site.conventions().configNames()) {
      add(theme.files().find(name), files);
    }
    List<String> ignored = new ArrayList<>(NOT_FROM_THEMES);
    if (site.conventions().isJekyll()) {
      ignored.addAll(site.conventions().defaults().keySet());
      ignored.addAll(List.of("collections", "defaults", "kramdown", "liquid", "timezone"));
    }
    List<Config.File> kept = new ArrayList<>();
    for (Config.File file : files) {
      FrontMatter values = file.values();
      for (String key : ignored) {
        values = values.containsKey(key) ? values.without(key) : values;
      }
      kept.add(new Config.File(file.shown(), values));
    }
    return kept;
  }
}
