package dev.frontis.engine.internal.config;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.lock.Installed;
import dev.frontis.engine.internal.model.Options;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What is known of a site before its config is read.
 *
 * @param given the folder as the user named it
 * @param real its real path
 */
public record SiteFolder(
    Path given,
    Path real,
    ConfigRules rules,
    List<Path> configFiles,
    Path plugins,
    Installed installed) {

  /**
   * Looks at a site whose kind is known.
   *
   * @throws DiagnosticException if the options name something that is not there
   */
  public static SiteFolder of(Path given, ConfigRules rules, Options options) {
    List<Path> configFiles = new ArrayList<>();
    for (Path file : options.configFiles()) {
      Path found = Files.isRegularFile(given.resolve(file)) ? given.resolve(file) : file;
      if (!Files.isRegularFile(found)) {
        throw missing(file, "config file", "name a file in the site or the working directory");
      }
      configFiles.add(found);
    }
    Path own = rules.fileIn(given);
    if (configFiles.isEmpty() && own != null) {
      configFiles.add(own);
    }
    Path plugins = options.plugins();
    Path real = DiskFolder.real(given);
    return new SiteFolder(
        given,
        real,
        rules,
        List.copyOf(configFiles),
        plugins == null ? given.resolve("plugins") : folder(plugins, "name the folder of JARs"),
        Installed.in(given, options));
  }

  public DiskFolder files() {
    return new DiskFolder(real, shownReal(real), real, List.of());
  }

  /** Returns the name that messages give a path: as the user would type it, "" for ".". */
  static String shown(Path path) {
    return Names.of(path.normalize());
  }

  /** Returns the name that messages give a real path. */
  String shownReal(Path path) {
    return path.startsWith(real)
        ? Names.join(shown(given), shown(real.relativize(path)))
        : shown(path);
  }

  /** Returns a path that an option gives, or throws if it is no folder. */
  public static Path folder(Path path, String hint) {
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
