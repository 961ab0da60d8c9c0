package dev.frontis.engine.internal.pipeline;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.internal.support.Profile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@link dev.frontis.engine.BuildResult} shows. */
public record Outcome(
    List<Diagnostic> diagnostics,
    List<String> skipped,
    @Nullable Path destination,
    int pages,
    int staticFiles,
    int written,
    int removed,
    Duration elapsed,
    List<Profile.Row> timings) {

  /** Returns the outcome of work that stopped before it knew the site. */
  public static Outcome stopped(List<Diagnostic> diagnostics, Duration elapsed) {
    return new Outcome(diagnostics, List.of(), null, 0, 0, 0, 0, elapsed, List.of());
  }

  public boolean succeeded() {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        return false;
      }
    }
    return true;
  }
}
