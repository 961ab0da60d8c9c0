package dev.frontis.api.internal.editing;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the values that a format cannot hold. */
public final class Unwritable {
  private Unwritable() {}

  /**
   * Throws an error for each scalar in {@code root} to which {@code objection} gives a name, such
   * as "an empty value".
   */
  public static void refuse(
      String format,
      @Nullable Object root,
      Function<@Nullable Object, @Nullable String> objection) {
    Map<String, String> found = new LinkedHashMap<>();
    collect("", root, objection, found);
    List<Diagnostic> errors = new ArrayList<>();
    for (Map.Entry<String, String> entry : found.entrySet()) {
      String path = entry.getKey();
      Diagnostic error =
          Diagnostic.error(format + " cannot hold \"" + path + "\", which is " + entry.getValue())
              .withHint("remove the key, or give it another value");
      Position at = root instanceof FrontMatter map ? map.position(path).orElse(null) : null;
      errors.add(at == null ? error : error.at(at.line(), at.column()));
    }
    if (!errors.isEmpty()) {
      throw new DiagnosticException(errors);
    }
  }

  private static void collect(
      String path,
      @Nullable Object value,
      Function<@Nullable Object, @Nullable String> objection,
      Map<String, String> found) {
    String prefix = path.isEmpty() ? "" : path + ".";
    if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        String step = String.valueOf(entry.getKey()).replace(".", "\\.");
        collect(prefix + step, entry.getValue(), objection, found);
      }
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        collect(prefix + i, list.get(i), objection, found);
      }
    } else {
      String problem = objection.apply(value);
      if (problem != null) {
        found.put(path, problem);
      }
    }
  }
}
