package dev.frontis.cli;

import dev.frontis.api.Diagnostic;
import dev.frontis.cli.terminal.Terminal;
import dev.frontis.engine.BuildResult;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells the user how a build went: its problems, what it left out, and one line of summary. */
final class BuildReport {
  private static final int SKIPS_SHOWN = 5;
  private static final String LEFT_OUT = ": left out, since ";
  private static final int TIMINGS_SHOWN = 20;

  private BuildReport() {}

  /** Prints the report and returns the exit status. */
  static int print(BuildResult result, Terminal terminal) {
    terminal.report(result.diagnostics());
    if (!result.succeeded()) {
      terminal.note("Build failed: " + problems(result.diagnostics()) + ".");
      return 1;
    }
    printSkipped(result.skipped(), terminal);
    printTimings(result.timings(), terminal);
    String changes =
        result.written()
            + " written"
            + (result.removed() > 0 ? ", " + result.removed() + " removed" : "")
            + (result.diagnostics().isEmpty() ? "" : ", " + problems(result.diagnostics()));
    terminal.note(
        "Built "
            + contents(result)
            + " into "
            + shown(result.destination())
            + " in "
            + seconds(result.elapsed())
            + " ("
            + changes
            + ").");
    return 0;
  }

  /** A repository has thousands of files that are no part of its site, so those are counted. */
  static void printSkipped(List<String> lines, Terminal terminal) {
    List<String> skipped = new ArrayList<>();
    for (String line : lines) {
      if (terminal.isVerbose() || !line.contains(LEFT_OUT)) {
        skipped.add(line);
      }
    }
    boolean all = terminal.isVerbose() || skipped.size() <= SKIPS_SHOWN + 1;
    for (String line : all ? skipped : skipped.subList(0, SKIPS_SHOWN)) {
      terminal.note("Skipped " + line);
    }
    if (!all) {
      terminal.note("Skipped " + (skipped.size() - SKIPS_SHOWN) + " more; -v lists them.");
    }
    int left = lines.size() - skipped.size();
    if (left > 0) {
      terminal.note(
          "Left out "
              + (left == 1 ? "1 file or folder" : left + " files and folders")
              + " that git ignores or no page refers to; -v lists them, and \"include\" in"
              + " frontis.config.yml brings one back.");
    }
  }

  private static void printTimings(List<BuildResult.Timing> timings, Terminal terminal) {
    if (timings.isEmpty()) {
      return;
    }
    for (String kind : timings.stream().map(BuildResult.Timing::kind).distinct().toList()) {
      terminal.out().printf("%10s %9s  %s%n", "ms", "calls", kind);
      timings.stream()
          .filter(timing -> timing.kind().equals(kind))
          .limit(terminal.isVerbose() ? Long.MAX_VALUE : TIMINGS_SHOWN)
          .forEach(timing -> terminal.out().println(row(timing)));
      terminal.out().println();
    }
    terminal.out().flush();
  }

  private static String row(BuildResult.Timing timing) {
    double millis = timing.time().toNanos() / 1e6;
    String name = Terminal.harmless(timing.name());
    return String.format(Locale.ROOT, "%10.1f %9d  %s", millis, timing.calls(), name);
  }

  static String contents(BuildResult result) {
    return count(result.pages(), "page") + " and " + count(result.staticFiles(), "static file");
  }

  /** Returns "no problems", "2 errors", "1 error, 3 warnings" and the like. */
  static String problems(List<Diagnostic> diagnostics) {
    int errors = 0;
    for (Diagnostic diagnostic : diagnostics) {
      errors += diagnostic.isError() ? 1 : 0;
    }
    int warnings = diagnostics.size() - errors;
    if (errors == 0) {
      return warnings == 0 ? "no problems" : count(warnings, "warning");
    }
    return count(errors, "error") + (warnings == 0 ? "" : ", " + count(warnings, "warning"));
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns a folder by its way from the working directory, if it is below that. */
  static String shown(@Nullable Path folder) {
    Path here = Path.of("").toAbsolutePath();
    boolean below = folder != null && folder.startsWith(here) && !folder.equals(here);
    return String.valueOf(below ? here.relativize(folder) : folder);
  }

  private static String seconds(Duration time) {
    long hundredths = (time.toMillis() + 5) / 10;
    return hundredths / 100 + "." + hundredths / 10 % 10 + hundredths % 10 + " s";
  }
}
