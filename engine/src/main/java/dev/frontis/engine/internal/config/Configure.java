package dev.frontis.engine.internal.config;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.text.Dates;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.write.StateFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The config step. */
public final class Configure {
  private final SiteFolder site;
  private final BuildOptions options;
  private final Config config;
  private final Problems problems;

  private Configure(SiteFolder site, BuildOptions options, Config config, Problems problems) {
    this.site = site;
    this.options = options;
    this.config = config;
    this.problems = problems;
  }

  /**
   * Returns the settings of a build.
   *
   * @param pluginNames the names of plugins' extensions, which are their keys in the config
   * @param added the settings of config hooks, which lie over those of the files
   * @throws dev.frontis.api.DiagnosticException if the config or the theme cannot be read
   */
  public static Settings settings(
      SiteFolder site,
      BuildOptions options,
      LoaderRegistry loaders,
      Set<String> pluginNames,
      List<FrontMatter> added,
      Problems problems) {
    ConfigReader.Merged merged = new ConfigReader(site, options, loaders, added, problems).read();
    new ConfigSchema(merged.config(), site.conventions(), pluginNames, problems).check();
    return new Configure(site, options, merged.config(), problems).settings(merged, pluginNames);
  }

  private Settings settings(ConfigReader.Merged merged, Set<String> pluginNames) {
    Conventions conventions = site.conventions();
    Themes.Theme theme = merged.theme();
    List<Path> inputs = new ArrayList<>(site.configFiles());
    inputs.add(site.plugins());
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
    Map<String, Collection> collections = Collection.all(config, conventions);
    if (!conventions.isJekyll()) {
      new References(config, collections.keySet(), problems).check();
    }
    return new Settings(
        conventions,
        config,
        places,
        root,
        folder,
        theme != null && layered ? List.of(folder, theme.files()) : List.of(folder),
        collections,
        Taxonomy.all(config, conventions),
        Features.of(config, conventions, root, theme, pluginNames, problems),
        options.environment(),
        options.strict(),
        url(),
        basePath(),
        zone,
        time(zone));
  }

  private Path source() {
    Path source = options.source();
    if (source == null) {
      source =
          site.real().resolve(Loose.text(config.get("source"), site.hasPagesInSrc() ? "src" : ""));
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
    if (Files.isDirectory(site.real().resolve(StateFolder.NAME))) {
      hidden.add(site.real().resolve(StateFolder.NAME));
      hidden.add(DiskFolder.real(site.real().resolve(config.text("destination"))));
    }
    hidden.removeIf(places.source()::startsWith);
    return List.copyOf(hidden);
  }

  private String url() {
    String url = config.text("url").strip();
    if (!url.isEmpty() && !url.contains("//") && !site.conventions().isRuby()) {
      wrong("url", "\"url\" must be a whole address", "write it as https://" + url);
    }
    int path = url.indexOf('/', url.indexOf("//") + 2);
    if (url.contains("//") && path > 0 && path < url.length() - 1 && !site.conventions().isRuby()) {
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
    // Jekyll keeps the slash, and so doubles it in every absolute URL.
    return url.endsWith("/") && !site.conventions().isJekyll()
        ? url.substring(0, url.length() - 1)
        : url;
  }

  private String basePath() {
    String key =
        site.conventions().isJekyll() || config.get("base_path") == null ? "baseurl" : "base_path";
    String path = Names.normalize(config.text(key));
    if (Names.climbs(path)
        || (config.text(key).contains("://") && !site.conventions().isJekyll())) {
      wrong(key, "\"" + key + "\" must be a path, such as /docs", "the host belongs in \"url\"");
    }
    return path.isEmpty() ? "" : "/" + Urls.encodeKeepingEscapes(path);
  }

  /** Without a setting, Frontis's own sites are in UTC, so that every machine builds the same. */
  private ZoneId zone() {
    String name = config.text("timezone").strip();
    if (name.isEmpty()) {
      return site.conventions().isRuby() ? ZoneId.systemDefault() : ZoneOffset.UTC;
    }
    try {
      return name.equals("UTC") ? ZoneOffset.UTC : ZoneId.of(name);
    } catch (DateTimeException e) {
      String message = "there is no time zone \"" + name + "\"";
      Diagnostic problem =
          site.conventions().isRuby()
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
