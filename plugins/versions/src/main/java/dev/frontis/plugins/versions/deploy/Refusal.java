package dev.frontis.plugins.versions.deploy;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;

/** Makes the errors that are about the repository or the request, and so have no file or line. */
final class Refusal {
  private Refusal() {}

  static DiagnosticException of(String message, String hint) {
    return new DiagnosticException(Diagnostic.error(message).withHint(hint));
  }
}
