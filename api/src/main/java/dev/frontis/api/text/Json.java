package dev.frontis.api.text;

import dev.frontis.api.internal.format.JsonPrinter;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists and single values as JSON for a built page. */
public final class Json {
  private Json() {}

  /**
   * Returns JSON with no white space, which may stand inside a script element. Whatever is not a
   * map, a list, a boolean, a finite number or null becomes a string.
   */
  public static String of(@Nullable Object value) {
    return of(value, false, Json::scalar);
  }

  /**
   * Returns JSON with no white space, or indented by two spaces.
   *
   * @param scalars gives the JSON of each key, and of each value that is not a map, a list or null
   */
  public static String of(
      @Nullable Object value, boolean indented, Function<Object, String> scalars) {
    return new JsonPrinter(indented ? JsonPrinter.Layout.INDENTED : JsonPrinter.Layout.COMPACT) {
      @Override
      protected String scalar(Object single) {
        return scalars.apply(single);
      }
    }.print(value);
  }

  private static String scalar(Object value) {
    boolean bare =
        value instanceof Boolean
            || (value instanceof Number number && Double.isFinite(number.doubleValue()));
    return bare ? value.toString() : Escapes.json(value.toString());
  }
}
