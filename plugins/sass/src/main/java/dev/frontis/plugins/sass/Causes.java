package dev.frontis.plugins.sass;

import dev.frontis.api.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts what a compiler says of a sheet in terms that its author can act on. */
final class Causes {
  /** LibSass refuses these too. */
  private static final List<String> ALWAYS_WRONG =
      List.of("Undefined variable", "Undefined mixin", "There is no module", "Missing argument");

  private Causes() {}

  /** Returns the sheet's error if that is why the compiler itself gave up, or else null. */
  static @Nullable Diagnostic exhaustion(String report) {
    if (report.contains("Stack Overflow") || report.contains("Maximum call stack size")) {
      return Diagnostic.error("Sass: a mixin or a function calls itself without end")
          .withHint("give it a condition on which it stops, here or in a file that this imports");
    }
    return report.contains("Out of Memory")
        ? Diagnostic.error("Sass: the compiler ran out of memory")
            .withHint("look for a loop without an end")
        : null;
  }

  /** Dart Sass dropped too many of LibSass's leniencies to list, so the cure is offered widely. */
  static Diagnostic withCure(Diagnostic error, String cause, Sheet sheet) {
    return sheet.text().contains("@use ") || ALWAYS_WRONG.stream().anyMatch(cause::startsWith)
        ? error
        : error.withHint(
            "correct it; or, if it was written for LibSass, install sassc and set"
                + " \"sass.compiler: sassc\"");
  }
}
