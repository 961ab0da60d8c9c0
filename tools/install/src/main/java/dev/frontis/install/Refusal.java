package dev.frontis.install;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;

/** Makes the errors of this package. */
final class Refusal {
  private Refusal() {}

  static DiagnosticException of(String message, String hint) {
    return new DiagnosticException(Diagnostic.error(message).withHint(hint));
  }

  static DiagnosticException wrongChecksum(
      String what, String witness, String wanted, String found, String hint) {
    return of(
        what + " is not what " + witness + " records: its SHA-256 is " + found + ", not " + wanted,
        hint);
  }
}
