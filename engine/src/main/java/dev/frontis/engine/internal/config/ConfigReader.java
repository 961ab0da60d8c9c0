package dev.frontis.engine.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.DataFile;
import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.Text;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.model.Options;
import dev.frontis.engine.internal.support.LostValues;
import dev.frontis.engine.internal.support.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Merges the config: conventions, under the theme's, under the site's files, under the options. */
public final class ConfigReader {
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
          "remote_theme",
          "plugins",
          "bare_folder");

  private final SiteFolder site;
  private final Options options;
  private final LoaderRegistry loaders;
  private final List<Declaration> translators;
  private final List<FrontMatter> added;
  private final Problems problems;
  private final ConfigRules rules;

  ConfigReader(
      SiteFolder site,
      Options options,
      LoaderRegistry loaders,
      List<Declaration> translators,
      List<FrontMatter> added,
      Problems problems) {
    this.translators = translators;
    this.added = added;
    this.site = site;
    this.rules = site.rules();
    this.options = options;
    this.loaders = loaders;
    this.problems = problems;
  }

  /** Returns the site's config alone, for which no theme need be there. */
  public static Config own(
      SiteFolder site, Options options, LoaderRegistry loaders, List<Declaration> translators) {
    ConfigReader reader =
        new ConfigReader(site, options, loaders, translators, List.of(), new Problems(false));
    List<Config.File> files = reader.ownFiles();
    return reader.merge(site.rules().defaults(site, files), files);
  }

  private List<Config.File> ownFiles() {
    List<Config.File> files = new ArrayList<>();
    for (Path path : site.configFiles()) {
      Path real = DiskFolder.real(path);
      Path folder = real.resolveSibling("");
      DiskFolder parent = new DiskFolder(folder, site.shownReal(folder), folder, List.of());
      add(parent.find(real.getFileName().toString()), files);
    }
    files.addAll(rules.otherFiles(site, loaders));
    return files;
  }

  Merged read() {
    OtherGenerators.report(site, problems);
    List<Config.File> files = ownFiles();
    if (options.configFiles().isEmpty()) {
      warnOfUnread();
    }
    FrontMatter defaults = rules.defaults(site, files);
    Config own = merge(defaults, files);
    Themes.Theme theme = theme(own);
    // The config in a remote theme's repository is that of its demonstration site.
    boolean remote =
        !Themes.remoteName(own).isEmpty()
            && new Themes(site).copyOfRemote(Themes.remoteName(own)) == null;
    if (theme == null || remote || own.flag("ignore_theme_config", false)) {
      return new Merged(own, theme);
    }
    files.addAll(0, configOf(theme));
    return new Merged(merge(defaults, files), theme);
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
              : rules.fileNames().contains(name)
                  && !read.get(0).endsWith(name)
                  // A project may keep a config for each of two tools.
                  && name.startsWith(Names.stem(Names.of(read.get(0))));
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
    if (file != null) {
      FrontMatter values = rules.parse(file, site, options, this::keys);
      if (!rules.format(file).isEmpty()) {
        FrontMatter written = values;
        values = FrontMatter.empty();
        for (Declaration plugin : translators) {
          FrontMatter more = plugin.translate(rules.format(file), written);
          values = values.isEmpty() ? more : values.deepMerge(more);
        }
      }
      files.addAll(rules.layers(new Config.File(file.shown(), values), options.environment()));
    }
  }

  private FrontMatter keys(SourceFile file, byte[] given) {
    byte[] bytes = given;
    if (file.path().endsWith(".yml") || file.path().endsWith(".yaml")) {
      bytes = YamlDocuments.first(file.shown(), bytes, problems);
      problems.addAll(LostValues.in(file.shown(), new String(bytes, UTF_8)));
    }
    DataFile parsed = parse(file.shown(), bytes);
    problems.addAll(parsed.warnings());
    Object value = parsed.value();

    if (value instanceof FrontMatter values) {
      return values;
    } else if (value == null) {
      return FrontMatter.empty();
    } else {
      throw new DiagnosticException(
          Diagnostic.error("the config must be keys and values, not " + Loose.describe(value))
              .in(file.shown())
              .at(1, 1)
              .withHint("write one setting a line, such as \"title: My site\""));
    }
  }

  private Config merge(FrontMatter defaults, List<Config.File> files) {
    FrontMatter values = defaults;
    for (Config.File file : files) {
      FrontMatter set = file.values().in(file.shown());
      for (String key : file.values().keySet()) {
        // An empty key, such as "permalink:", sets nothing.
        if (values.containsKey(key) && file.values().get((Object) key) == null) {
          set = set.without(key);
        }
      }
      values = rules.merge(values, set);
    }
    for (FrontMatter more : added) {
      values = values.deepMerge(more);
    }
    return new Config(values.deepMerge(rules.overrides(options)), List.copyOf(files));
  }

  private Themes.@Nullable Theme theme(Config config) {
    String name = Loose.text(config.get("theme"), rules.defaultTheme(site, config));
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
    for (String name : rules.fileNames()) {
      add(theme.files().find(name), files);
    }
    List<String> ignored = new ArrayList<>(NOT_FROM_THEMES);
    ignored.addAll(rules.notFromThemes());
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
