package dev.frontis.plugins.mkdocs.jinja;

import dev.frontis.api.Diagnostic;

/** A mistake in a template. The innermost tag or operator that it passes gives it its place. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic problem;

  Failure(String message) {
    this(Diagnostic.error(message));
  }

  Failure(String message, String hint) {
    this(Diagnostic.error(message).withHint(hint));
  }

  Failure(Diagnostic problem) {
    super(problem.message(), null, false, false);
    this.problem = problem;
  }

  Diagnostic problem() {
    return problem;
  }

  Failure at(String file, int line) {
    return problem.file().isEmpty() ? new Failure(problem.in(file).at(line, 0)) : this;
  }
}
