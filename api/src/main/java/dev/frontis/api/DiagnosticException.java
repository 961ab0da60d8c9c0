package dev.frontis.api;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Bad input that stops the work in hand. It carries every problem found, and at least one. */
public final class DiagnosticException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;

  public DiagnosticException(Diagnostic diagnostic) {
    this(List.of(diagnostic), null);
  }

  public DiagnosticException(Diagnostic diagnostic, @Nullable Throwable cause) {
    this(List.of(diagnostic), cause);
  }

  public DiagnosticException(List<Diagnostic> diagnostics) {
    this(diagnostics, null);
  }

  private DiagnosticException(List<Diagnostic> diagnostics, @Nullable Throwable cause) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")), cause);
    if (diagnostics.isEmpty()) {
      throw new IllegalArgumentException("at least one diagnostic is needed");
    }
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Returns the first problem. */
  public Diagnostic diagnostic() {
    return diagnostics.get(0);
  }

  /** Returns all of the problems, in the order found. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
