package dev.frontis.engine.internal.support;

import dev.frontis.api.Diagnostic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gathers the diagnostics of a build from all threads, each once. */
public final class Problems {
  private final boolean strict;
  private final Map<Diagnostic, Diagnostic> found = new HashMap<>();
  private volatile boolean failed;
  private @Nullable UnaryOperator<Diagnostic> wording;

  /** With {@code strict}, every warning becomes an error. */
  public Problems(boolean strict) {
    this.strict = strict;
  }

  /** Has each problem that is added from now on pass through {@code wording}. */
  public synchronized void reword(UnaryOperator<Diagnostic> wording) {
    this.wording = wording;
  }

  public synchronized void add(Diagnostic given) {
    Diagnostic diagnostic = wording == null ? given : wording.apply(given);
    Diagnostic added = strict ? diagnostic.withSeverity(Diagnostic.Severity.ERROR) : diagnostic;
    failed |= added.isError();
    Diagnostic known = found.get(added);
    // A broken layout is met by many pages; the one that is named must not depend on timing.
    if (known == null || added.trace().toString().compareTo(known.trace().toString()) < 0) {
      found.put(added, added);
    }
  }

  public void addAll(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      add(diagnostic);
    }
  }

  /** Returns whether there is an error so far. */
  public boolean failed() {
    return failed;
  }

  /** Returns all so far, by file, line and column. */
  public synchronized List<Diagnostic> list() {
    List<Diagnostic> sorted = new ArrayList<>(found.values());
    if (sorted.size() > 1) {
      sorted.sort(
          Comparator.comparing(Diagnostic::file)
              .thenComparingInt(Diagnostic::line)
              .thenComparingInt(Diagnostic::column)
              .thenComparing(Diagnostic::message));
    }
    return List.copyOf(sorted);
  }
}
