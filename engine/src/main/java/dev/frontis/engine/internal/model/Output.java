package dev.frontis.engine.internal.model;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** One file of the built site. */
public sealed interface Output {
  /** Returns the path below the destination: relative, separated by "/", not percent-encoded. */
  String path();

  /** Returns the file that this comes from, as messages name it, or "" if there is none. */
  String source();

  /** Returns the same file in a folder of the destination. */
  default Output under(String folder) {
    String path = Names.join(folder, path());
    return this instanceof Copied copied
        ? new Copied(path, source(), copied.file())
        : new Rendered(path, source(), ((Rendered) this).content());
  }

  /** Returns all of its bytes, or throws {@link DiagnosticException}. */
  default byte[] bytes() {
    try {
      return this instanceof Copied copied
          ? Files.readAllBytes(copied.file())
          : ((Rendered) this).content().get();
    } catch (IOException e) {
      throw new DiagnosticException(
          Diagnostic.error("cannot read this file")
              .in(source())
              .withHint("check that it is still there, and its permissions"),
          e);
    }
  }

  /**
   * A file whose bytes are made on request. The supplier may be called from any thread, more than
   * once, and throws {@link dev.frontis.api.DiagnosticException} on bad input.
   */
  record Rendered(String path, String source, Supplier<byte[]> content) implements Output {}

  /** A file that is copied as it is. */
  record Copied(String path, String source, Path file) implements Output {}
}
