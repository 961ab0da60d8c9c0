package dev.frontis.plugins.asciidoc;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Names;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the files that documents name, by paths from the source folder. */
final class ProjectPaths {
  private ProjectPaths() {}

  /**
   * Returns the path from the source folder of a target that is absolute, or relative to a folder.
   */
  static String resolve(String folder, String target, Context context) {
    try {
      return Path.of(target).isAbsolute()
          ? between(context.source(), Path.of(target))
          : Names.normalize(Names.join(folder, target));
    } catch (IllegalArgumentException e) {
      return target; // No file has such a name, or it is on another drive.
    }
  }

  static String between(Path folder, Path file) {
    return Names.of(folder.relativize(file.normalize()));
  }

  /** Returns a file, or nothing if it is missing or may not be read. */
  static Optional<SiteFile> find(String path, Context context) {
    try {
      return context.read(path);
    } catch (DiagnosticException e) {
      return Optional.empty();
    }
  }

  /** Returns a file's text, or null if there is none to read, which its conversion will report. */
  static @Nullable String text(String path, Context context) {
    try {
      return context.read(path).map(SiteFile::text).orElse(null);
    } catch (DiagnosticException e) {
      return null;
    }
  }

  /** Returns the site's attributes with those that say where a document is. */
  static Map<String, String> attributesAt(String path, Map<String, String> site, Context context) {
    Map<String, String> all = new TreeMap<>(site);
    String file = Names.of(context.source().resolve(path));
    all.put("docfile", file);
    all.put("docdir", Names.folder(file));
    all.put("docname", Names.stem(path));
    all.put("docfilesuffix", Names.suffix(path));
    return all;
  }
}
