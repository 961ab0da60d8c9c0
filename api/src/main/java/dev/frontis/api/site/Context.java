package dev.frontis.api.site;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import java.nio.file.Path;

/**
 * What an extension may know of the build that calls it. Thread-safe. Frontis implements this, and
 * may add methods.
 */
public interface Context {
  /** Returns the map under the extension's name in the site's config, or an empty one. */
  FrontMatter settings();

  /**
   * Returns the site's whole config. {@code url} and {@code base_path} are always there, as text
   * with no slash at the end.
   */
  FrontMatter config();

  /** Returns the site's data files, as templates see them in {@code site.data}. */
  FrontMatter data();

  /** Returns the environment, such as "development" or "production". */
  String environment();

  /** Returns the folder to which {@link Resource#path()} is relative. */
  Path source();

  /**
   * Reports a problem and goes on. An error fails the build once all of its problems are found. A
   * problem that names no file is placed in the file in hand, if there is one.
   */
  void report(Diagnostic diagnostic);
}
