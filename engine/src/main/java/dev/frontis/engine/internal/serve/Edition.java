package dev.frontis.engine.internal.serve;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.internal.plan.Routes;
import java.util.List;
import java.util.stream.Stream;

/** The site as one request sees it, with the errors that are known so far. */
record Edition(Routes routes, String basePath, List<Diagnostic> errors, Version version) {
  Edition withErrorsFirst(List<Diagnostic> first) {
    List<Diagnostic> all = Stream.concat(first.stream(), errors.stream()).distinct().toList();
    return new Edition(routes, basePath, all, version);
  }
}
