package dev.frontis.engine.internal.config;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Names;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.lock.Installed;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What is known of a site before its config is read.
 *
 * @param given the folder as the user named it
 * @param real its real path
 */
public record SiteFolder(
    Path given,
    Path real,
    Conventions conventions,
    List<Path> configFiles,
    Path plugins,
    Installed installed) {

  /**
   * Looks at the folder that the options name.
   *
   * @throws DiagnosticException if they name something that is not there
   */
  public static SiteFolder of(BuildOptions options) {
    Path given = folder(options.site(), "name the folder that holds the site");
    Path source = options.source();
    // Jekyll's --source names the folder that holds the config too.
    if (source != null
        && Conventions.of(folder(source, "name the folder of pages"), List.of()).isJekyll()
        && Conventions.of(given, List.of()).configFile(given) == null) {
      given = source;
    }
    Conventions conventions = Conventions.of(given, options.configFiles());
    List<Path> configFiles = new ArrayList<>();
    for (Path file : options.configFiles()) {
      Path found = Files.isRegularFile(given.resolve(file)) ? given.resolve(file) : file;
      if (!Files.isRegularFile(found)) {
        throw missing(file, "config file", "name a file in the site or the working directory");
      }
      configFiles.add(found);
    }
    Path own = conventions.configFile(given);
    if (configFiles.isEmpty() && own != null) {
      configFiles.add(own);
    }
    Path plugins = options.plugins();
    Path real = DiskFolder.real(given);
    return new SiteFolder(
        given,
        real,
        conventions,
        List.copyOf(configFiles),
        plugins == null ? given.resolve("plugins") : folder(plugins, "name the folder of JARs"),
        Installed.in(given, options));
  }

  /** Returns the nearest folder, at or above a path, that has a config of any kind of site. */
  public static Optional<Path> around(Path path) {
    for (Path folder = DiskFolder.real(path); folder != null; folder = folder.getParent()) {
      for (Conventions conventions : Conventions.values()) {
        if (conventions.configFile(folder) != null) {
          return Optional.of(folder);
        }
      }
    }
    return Optional.empty();
  }

  /** With no config, {@code src} may be the code of a project whose Markdown lies beside it. */
  boolean hasPagesInSrc() {
    Path src = real.resolve("src");
    if (conventions.isJekyll() || !Files.isDirectory(src)) {
      return false;
    }
    return conventions.isRuby() || !configFiles.isEmpty() || looksLikePagesInSrc();
  }

  /** Judges by the files alone. A build file beside {@code src} says that it is code. */
  boolean looksLikePagesInSrc() {
    Path src = real.resolve("src");
    return Files.isDirectory(src)
        && (holds(src, ".*\\.(md|markdown|html|liquid)|_(layouts|posts|pages|data)")
            || !holds(real, ".*\\.(md|markdown)|pom\\.xml|build\\.gradle(\\.kts)?"));
  }

  private static boolean holds(Path folder, String pattern) {
    String[] names = folder.toFile().list();
    return names != null
        && Arrays.stream(names).anyMatch(Pattern.compile(pattern).asMatchPredicate());
  }

  DiskFolder files() {
    return new DiskFolder(real, shownReal(real), real, List.of());
  }

  /** Returns the name that messages give a path: as the user would type it, "" for ".". */
  static String shown(Path path) {
    return path.normalize().toString().replace('\\', '/');
  }

  /** Returns the name that messages give a real path. */
  String shownReal(Path path) {
    return path.startsWith(real)
        ? Names.join(shown(given), shown(real.relativize(path)))
        : shown(path);
  }

  private static Path folder(Path path, String hint) {
    if (!Files.isDirectory(path)) {
      throw missing(path, "folder", hint);
    }
    return path;
  }

  private static DiagnosticException missing(Path path, String what, String hint) {
    return new DiagnosticException(
        Diagnostic.error("there is no such " + what).in(path.toString()).withHint(hint));
  }
}
