package dev.frontis.cli;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.cli.terminal.Terminal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.List;
import java.util.Objects;

/** Puts whatever a command throws into the user's words. */
final class Failures {
  private Failures() {}

  /** Prints the failure and returns the exit status. */
  static int report(Throwable thrown, Terminal terminal) {
    terminal.report(describe(thrown));
    terminal.trace(thrown);
    return 1;
  }

  private static List<Diagnostic> describe(Throwable thrown) {
    if (thrown instanceof DiagnosticException e) {
      return e.diagnostics();
    }
    if (thrown instanceof UncheckedIOException && thrown.getCause() != null) {
      return describe(thrown.getCause());
    }
    if (thrown instanceof FileSystemException e) {
      return List.of(Diagnostic.error(reason(e)).in(Objects.toString(e.getFile(), "")));
    }
    if (thrown instanceof IOException || thrown instanceof InvalidPathException) {
      return List.of(Diagnostic.error(Objects.toString(thrown.getMessage(), thrown.toString())));
    }
    if (thrown instanceof OutOfMemoryError && thrown.getCause() instanceof DiagnosticException e) {
      return e.diagnostics();
    }
    if (thrown instanceof OutOfMemoryError) {
      return List.of(
          Diagnostic.error("Java ran out of memory")
              .withHint("give it more, as in FRONTIS_OPTS=-Xmx4g or java -Xmx4g -jar"));
    }
    return List.of(
        Diagnostic.error("Frontis failed unexpectedly: " + thrown)
            .withHint("run again with -v for the stack trace, and report it as a bug"));
  }

  private static String reason(FileSystemException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof NotDirectoryException) {
      return "this is not a folder";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "a file of this name is in the way";
    }
    return Objects.toString(e.getReason(), "this file cannot be used");
  }
}
