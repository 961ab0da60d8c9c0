package dev.frontis.engine.internal.config;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.text.Dates;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.extensions.Registry;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.model.Options;
import dev.frontis.engine.internal.model.ResourceRules;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.UrlRules;
import dev.frontis.engine.internal.support.Problems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The config step: reads and checks the config, and works out the {@link Settings}. */
public final class Configure {
  /**
   * What the step starts from. The rules for the config itself come with the folder.
   *
   * @param supplied the names of the plugins' extensions, which are their keys in the config, and
   *     the features that they supply
   */
  public record Inputs(
      SiteFolder site,
      Options options,
      LoaderRegistry loaders,
      Registry plugins,
      Set<String> supplied,
      ExtensionRules extensions,
      ResourceRules resources,
      UrlRules urls) {}

  private final Inputs given;
  private final SiteFolder site;
  private final ConfigRules rules;
  private final Options options;
  private final Config config;
  private final Problems problems;

  private Configure(Inputs given, Config config, Problems problems) {
    this.given = given;
    this.site = given.site;
    this.rules = site.rules();
    this.options = given.options;
    this.config = config;
    this.problems = problems;
  }

  /**
   * Returns the settings of a build.
   *
   * @param added the settings of config hooks, which lie over those of the files
   * @throws DiagnosticException if the config or the theme cannot be read
   */
  public static Settings settings(Inputs given, List<FrontMatter> added, Problems problems) {
    List<Declaration> declared = given.plugins.all(Declaration.class);
    ConfigReader.Merged merged =
        new ConfigReader(given.site, given.options, given.loaders, declared, added, problems)
            .read();
    Config config = merged.config();
    ConfigSchema schema = new ConfigSchema(config, given.supplied, given.plugins, problems);
    given.site.rules().check(schema, config, problems);
    return new Configure(given, config, problems).settings(merged);
  }

  private Settings settings(ConfigReader.Merged merged) {
    Themes.Theme theme = merged.theme();
    List<Path> inputs = new ArrayList<>(site.configFiles());
    inputs.add(0, site.plugins());
    inputs.add(site.installed().file());
    if (theme != null && theme.location() != null) {
      inputs.add(theme.location());
    }
    inputs.replaceAll(DiskFolder::real);
    Path source = source();
    Settings.Places places =
        new Settings.Places(
            site.real(), source, destination(), site.shownReal(source), List.copyOf(inputs));
    Path boundary = source.startsWith(site.real()) ? site.real() : source;
    DiskFolder folder = new DiskFolder(source, places.shownSource(), boundary, hidden(places));
    DiskFolder root = site.files();

    boolean layered = theme != null && !source.equals(theme.location());
    ZoneId zone = zone();
    ExtensionRules.Facts facts = new ExtensionRules.Facts(config, root, theme, given.supplied);
    Set<String> features = new LinkedHashSet<>(given.extensions.features(facts, problems));
    Set<String> inEffect = new HashSet<>(features);
    given.extensions.imply(facts, inEffect);
    // A bare folder and a site with the built-in theme get the Markdown syntaxes of docs.
    if (config.flag("bare_folder", false) || (theme != null && theme.location() == null)) {
      features.add("docs");
      inEffect.add("docs");
    }
    // Pages that were written for these ids were written for Python Markdown's syntaxes too.
    if (config.text("markdown.heading_ids").equals("mkdocs")) {
      inEffect.add("pymdownx");
    }
    return new Settings(
        given.resources,
        given.urls,
        config,
        places,
        root,
        folder,
        theme != null && layered ? List.of(folder, theme.files()) : List.of(folder),
        rules.collections(config),
        rules.taxonomies(config),
        Collections.unmodifiableSet(features),
        Collections.unmodifiableSet(inEffect),
        options.environment(),
        options.strict(),
        rules.url(config, problems),
        rules.basePath(config, problems),
        zone,
        time(zone));
  }

  private Path source() {
    Path source = options.source();
    if (source == null) {
      source = site.real().resolve(Loose.text(config.get("source"), rules.defaultSource(site)));
    }
    if (!Files.isDirectory(source)) {
      wrong("source", "there is no folder \"" + config.text("source") + "\"", "correct \"source\"");
    }
    return DiskFolder.real(source);
  }

  private Path destination() {
    Path given = options.destination();
    return given != null ? given : options.site().resolve(config.text("destination")).normalize();
  }

  /** Returns the folders under the source that are not pages. */
  private List<Path> hidden(Settings.Places places) {
    List<Path> hidden = new ArrayList<>(List.of(DiskFolder.real(places.destination())));
    if (Files.isDirectory(site.real().resolve(Settings.STATE_FOLDER))) {
      hidden.add(site.real().resolve(Settings.STATE_FOLDER));
      hidden.add(DiskFolder.real(site.real().resolve(config.text("destination"))));
    }
    hidden.removeIf(places.source()::startsWith);
    return List.copyOf(hidden);
  }

  private ZoneId zone() {
    String name = config.text("timezone").strip();
    if (name.isEmpty()) {
      return rules.defaultZone();
    }
    try {
      return name.equals("UTC") ? ZoneOffset.UTC : ZoneId.of(name);
    } catch (DateTimeException e) {
      String message = "there is no time zone \"" + name + "\"";
      Diagnostic problem =
          given.resources.mistakes() == Diagnostic.Severity.WARNING
              ? Diagnostic.warning(message + ", so UTC is used")
              : Diagnostic.error(message);
      problems.add(config.at("timezone", problem.withHint("use a name such as Europe/Paris")));
      return ZoneOffset.UTC;
    }
  }

  private OffsetDateTime time(ZoneId zone) {
    OffsetDateTime pinned = Dates.of(config.get("time"), zone);
    if (pinned != null) {
      return pinned.atZoneSameInstant(zone).toOffsetDateTime();
    }
    if (config.get("time") != null) {
      wrong("time", "\"time\" must be a date", "write it as 2024-03-05 12:00:00 +0000");
    }
    Integer epoch = Loose.whole(System.getenv("SOURCE_DATE_EPOCH"));
    long seconds = epoch != null ? epoch : System.currentTimeMillis() / 1000;
    return OffsetDateTime.ofInstant(Instant.ofEpochSecond(seconds), zone);
  }

  private void wrong(String key, String message, String hint) {
    problems.add(config.at(key, Diagnostic.error(message).withHint(hint)));
  }
}
