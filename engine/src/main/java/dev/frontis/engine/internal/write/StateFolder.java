package dev.frontis.engine.internal.write;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.engine.internal.model.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** The folder {@code .frontis} of a site, which hides itself from git. */
public final class StateFolder {
  public static final String NAME = Settings.STATE_FOLDER;

  private StateFolder() {}

  /**
   * Returns {@code .frontis/<part>}, made if need be.
   *
   * @throws DiagnosticException if a link or a file stands in the place of either folder
   * @throws IOException if the site cannot be written to
   */
  public static Path open(Path site, String part) throws IOException {
    Path state = folder(site.resolve(NAME));
    Path ignore = state.resolve(".gitignore");
    BasicFileAttributes existing = Disk.stat(ignore);
    if (existing == null || (existing.isRegularFile() && existing.size() == 0)) {
      try (OutputStream out = Disk.write(ignore)) {
        out.write(new byte[] {'*', '\n'});
      }
    }
    return folder(state.resolve(part));
  }

  private static Path folder(Path path) throws IOException {
    if (Disk.tryMakeFolder(path)) {
      return path;
    }
    BasicFileAttributes existing = Disk.stat(path);
    if (existing == null) {
      Disk.makeFolder(path);
    } else if (!Disk.isFolder(existing)) {
      throw new DiagnosticException(
          Diagnostic.error("this must be a folder, not a link or a file")
              .in(path.toString())
              .withHint("remove it; Frontis makes it anew"));
    }
    return path;
  }
}
