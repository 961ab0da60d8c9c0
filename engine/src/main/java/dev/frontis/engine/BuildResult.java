package dev.frontis.engine;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.internal.pipeline.Outcome;
import dev.frontis.engine.internal.support.Profile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a build, a check or a clean went. Immutable. */
public final class BuildResult {
  /**
   * The time spent on one thing, summed over all threads and including what it called.
   *
   * @param kind "step", "template" or "extension"
   */
  public record Timing(String kind, String name, long calls, Duration time) {}

  private final Outcome outcome;

  BuildResult(Outcome outcome) {
    this.outcome = outcome;
  }

  /** Returns whether there was no error. After an error in the input, nothing is written. */
  public boolean succeeded() {
    return outcome.succeeded();
  }

  /** Returns every error and warning once, by file and line. */
  public List<Diagnostic> diagnostics() {
    return outcome.diagnostics();
  }

  /** Returns a line for each source file that was left out, saying why. */
  public List<String> skipped() {
    return outcome.skipped();
  }

  /** Returns where the site is written, or null if the config could not be read. */
  public @Nullable Path destination() {
    return outcome.destination();
  }

  /** Returns how many of the site's files are rendered. */
  public int pages() {
    return outcome.pages();
  }

  /** Returns how many of the site's files are copied as they are. */
  public int staticFiles() {
    return outcome.staticFiles();
  }

  /** Returns how many files were new or had changed, and so were written. */
  public int written() {
    return outcome.written();
  }

  /** Returns how many files of earlier builds were deleted. */
  public int removed() {
    return outcome.removed();
  }

  public Duration elapsed() {
    return outcome.elapsed();
  }

  /** Returns the steps in order, then the rest slowest first; empty unless asked for. */
  public List<Timing> timings() {
    List<Timing> timings = new ArrayList<>();
    for (Profile.Row row : outcome.timings()) {
      timings.add(new Timing(row.kind(), row.name(), row.calls(), Duration.ofNanos(row.nanos())));
    }
    return List.copyOf(timings);
  }
}
