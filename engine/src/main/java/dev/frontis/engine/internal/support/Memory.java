package dev.frontis.engine.internal.support;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;

/** Says which file was in hand when the memory ran out. */
public final class Memory {
  private Memory() {}

  /**
   * Returns an error to throw on, whose cause is the problem to show. It stays an error, and so
   * ends the build, since each further file might take long to fail in the same way. The first file
   * to be named is kept.
   */
  public static OutOfMemoryError ranOut(OutOfMemoryError error, String file) {
    if (file.isEmpty() || error.getCause() instanceof DiagnosticException) {
      return error;
    }
    Diagnostic problem =
        Diagnostic.error("Java ran out of memory while it worked on this file")
            .in(file)
            .withHint("make the file smaller, or give Java more, as in FRONTIS_OPTS=-Xmx4g");
    OutOfMemoryError named = new OutOfMemoryError(error.getMessage() + ", in " + file);
    named.initCause(new DiagnosticException(problem, error));
    return named;
  }
}
