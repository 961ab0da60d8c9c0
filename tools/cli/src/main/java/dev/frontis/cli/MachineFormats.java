package dev.frontis.cli;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.Values;
import dev.frontis.api.WriteStyle;
import dev.frontis.cli.terminal.Terminal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Lays problems out for programs. */
final class MachineFormats {
  private MachineFormats() {}

  /** Returns an array with an object for each problem, in which what is not known is null. */
  static String json(List<Diagnostic> problems) {
    List<Object> objects = new ArrayList<>();
    for (Diagnostic problem : problems) {
      Map<String, @Nullable Object> object = new LinkedHashMap<>();
      object.put("severity", severity(problem));
      object.put("file", problem.file().isEmpty() ? null : problem.file());
      object.put("line", problem.line() < 1 ? null : (Object) (long) problem.line());
      object.put("column", problem.column() < 1 ? null : (Object) (long) problem.column());
      object.put("message", problem.message());
      object.put("hint", problem.hint().isEmpty() ? null : problem.hint());
      object.put("trace", problem.trace());
      objects.add(object);
    }
    return Values.toJson(objects, WriteStyle.BLOCK).strip();
  }

  /** Returns a GitHub Actions workflow command for each problem, one a line. */
  static String github(List<Diagnostic> problems) {
    StringBuilder text = new StringBuilder();
    for (Diagnostic problem : problems) {
      StringJoiner place = new StringJoiner(",", " ", "").setEmptyValue("");
      if (!problem.file().isEmpty()) {
        place.add("file=" + data(problem.file()).replace(":", "%3A").replace(",", "%2C"));
      }
      if (problem.line() > 0) {
        place.add("line=" + problem.line());
      }
      if (problem.column() > 0) {
        place.add("col=" + problem.column());
      }
      StringJoiner message = new StringJoiner("\n").add(problem.message());
      problem.trace().forEach(message::add);
      if (!problem.hint().isEmpty()) {
        message.add("hint: " + problem.hint());
      }
      text.append("::").append(severity(problem)).append(place);
      text.append("::").append(data(message.toString())).append('\n');
    }
    return text.toString();
  }

  private static String severity(Diagnostic problem) {
    return problem.isError() ? "error" : "warning";
  }

  private static String data(String text) {
    return Terminal.harmless(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }
}
