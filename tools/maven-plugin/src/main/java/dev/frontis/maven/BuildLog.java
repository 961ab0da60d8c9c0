package dev.frontis.maven;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.BuildResult;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.maven.plugin.logging.Log;

/** Puts what a build has to say into Maven's log. */
record BuildLog(Log log) {
  /** What would let a file's text steer a terminal, or start a line of its own. */
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\x{2028}-\\x{202e}\\x{2066}-\\x{2069}]");

  /** Logs what was left out, every problem, and the size of a site that has no error. */
  void report(BuildResult result) {
    result.skipped().forEach(line -> log.info(harmless("Skipped " + line)));
    result.diagnostics().forEach(this::problem);
    if (result.succeeded()) {
      String pages = count(result.pages(), "page");
      log.info(
          "The site has " + pages + " and " + count(result.staticFiles(), "static file") + ".");
    }
  }

  void note(String line) {
    log.info(harmless(line));
  }

  void problem(Diagnostic problem) {
    Consumer<CharSequence> level = problem.isError() ? log::error : log::warn;
    level.accept(harmless(problem.toString()));
    if (!problem.excerpt().isBlank()) {
      level.accept(harmless("  " + problem.line() + " | " + shortened(problem.excerpt())));
    }
    problem.trace().forEach(step -> level.accept(harmless("  " + step)));
    if (!problem.hint().isEmpty()) {
      level.accept(harmless("  hint: " + problem.hint()));
    }
    problem.cause().ifPresent(log::debug);
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String shortened(String line) {
    return line.length() <= 160 ? line : line.substring(0, 160) + "...";
  }

  private static String harmless(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }
}
