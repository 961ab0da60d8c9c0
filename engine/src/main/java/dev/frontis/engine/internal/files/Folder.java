package dev.frontis.engine.internal.files;

import dev.frontis.engine.internal.support.Problems;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tree of files that nothing can climb out of. Paths are relative, with "/" between names. */
public sealed interface Folder permits DiskFolder, MountedFolder, PackedFolder {
  /** Chooses the files to list and the folders to enter. */
  interface Filter {
    boolean accept(String path, boolean folder);
  }

  /** Returns the files under {@code folder}, in the same order on every machine. */
  List<SourceFile> walk(String folder, Filter filter, Problems problems);

  /**
   * Returns the file at a path, or null if there is none.
   *
   * @throws dev.frontis.api.DiagnosticException if the path leads outside
   */
  @Nullable SourceFile find(String path);
}
