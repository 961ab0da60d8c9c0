package dev.frontis.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A whole config or data file. Immutable and thread-safe. */
public final class DataFile {
  private final @Nullable Object value;
  private final List<Diagnostic> warnings;

  DataFile(@Nullable Object value, List<Diagnostic> warnings) {
    this.value = value;
    this.warnings = warnings;
  }

  /**
   * Returns a {@link FrontMatter} with key positions, a list, a scalar, or null for an empty file.
   * A YAML file of several documents is a list of them.
   */
  public @Nullable Object value() {
    return value;
  }

  /** Returns the problems that did not stop the read, such as a duplicate key. */
  public List<Diagnostic> warnings() {
    return warnings;
  }
}
