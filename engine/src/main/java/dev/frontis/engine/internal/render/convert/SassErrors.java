package dev.frontis.engine.internal.render.convert;

import dev.frontis.api.Diagnostic;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the place and the cause out of what a Sass compiler printed. */
final class SassErrors {
  private static final Pattern SASSC =
      Pattern.compile("on line (?<line>\\d+)(?::(?<column>\\d+))? of (?<file>[^,\\n]+)");
  private static final Pattern SASS =
      Pattern.compile("(?m)^ +(?<file>\\S.*\\.(?:s[ac]ss|css)) (?<line>\\d+):(?<column>\\d+) ");

  static final String NEWER =
      "Sass modules (@use, math.div, color.mix) need \"sass\" 1.x on the PATH";

  private SassErrors() {}

  static Diagnostic explain(String log, SassWorkspace work) {
    String report = log.substring(Math.max(log.lastIndexOf("Error: "), 0));
    String cause = report.lines().findFirst().orElse("").replaceFirst("^Error: ", "");
    Diagnostic error =
        Diagnostic.error("Sass: " + (cause.isBlank() ? "the compiler failed" : cause));
    if (cause.startsWith("Invalid CSS after") && cause.contains("was \".")) {
      error = error.withHint(NEWER);
    }
    for (Pattern pattern : List.of(SASSC, SASS)) {
      Matcher place = pattern.matcher(report);
      if (place.find()) {
        String column = place.group("column");
        return error
            .in(work.shown(work.resolve(place.group("file").strip())))
            .at(
                Integer.parseInt(place.group("line")),
                column == null ? 1 : Integer.parseInt(column));
      }
    }
    return error;
  }
}
