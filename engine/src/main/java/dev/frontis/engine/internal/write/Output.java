package dev.frontis.engine.internal.write;

import java.nio.file.Path;
import java.util.function.Supplier;

/** One file of the built site. */
public sealed interface Output {
  /** Returns the path below the destination: relative, separated by "/", not percent-encoded. */
  String path();

  /** Returns the file that this comes from, as messages name it, or "" if there is none. */
  String source();

  /**
   * A file whose bytes are made on request. The supplier may be called from any thread, more than
   * once, and throws {@link dev.frontis.api.DiagnosticException} on bad input.
   */
  record Rendered(String path, String source, Supplier<byte[]> content) implements Output {}

  /** A file that is copied as it is. */
  record Copied(String path, String source, Path file) implements Output {}
}
