package dev.frontis.api.site;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;

/** A file that {@link Context#read} found. Frontis implements this, and may add methods. */
public interface SiteFile {
  /** Returns the path from the source folder, or within the theme, with "/" between names. */
  String path();

  /** Returns the name to give {@link Diagnostic#in}, which is the way to it as a user types it. */
  String shown();

  /** Returns its real path; empty for a file of a theme that is packed in a JAR. */
  Optional<Path> location();

  /** Returns whether it is a file of the theme, and not of the site. */
  default boolean inTheme() {
    return false;
  }

  long size();

  Instant modified();

  /** Returns its bytes, or throws {@link DiagnosticException} if it cannot be read. */
  byte[] bytes();

  /**
   * Returns its text, decoded as pages are, with LF line ends and no byte order mark.
   *
   * @throws DiagnosticException if it cannot be read, or is not text in the site's encoding
   */
  String text();
}
