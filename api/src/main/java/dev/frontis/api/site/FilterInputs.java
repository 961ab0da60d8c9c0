package dev.frontis.api.site;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Values;
import dev.frontis.api.text.Loose;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns what a template gives a filter into what its lambda takes, or says why it cannot. */
final class FilterInputs {
  private FilterInputs() {}

  static void expect(String filter, int count, List<?> arguments) {
    if (arguments.size() != count) {
      throw mismatch(
          filter,
          count == 0 ? "no argument" : "one argument",
          String.valueOf(arguments.size()),
          count == 0 ? "write " + filter + " with no colon" : "write " + filter + ": \"text\"");
    }
  }

  static String text(String filter, @Nullable Object value) {
    if (value instanceof Map || value instanceof List) {
      throw mismatch(
          filter, "text", kind(value), "pass one of its values, such as a title or the first item");
    }
    if (value instanceof Temporal) {
      return Values.text(value instanceof ZonedDateTime zoned ? zoned.toOffsetDateTime() : value);
    }
    return Loose.text(value, "");
  }

  static Resource page(String filter, Object value) {
    Resource page = resource(value);
    if (page == null) {
      throw mismatch(filter, "a page", kind(value), "write page | " + filter);
    }
    return page;
  }

  /** The map that a template has for a page also supplies its resource. */
  private static @Nullable Resource resource(Object value) {
    return value instanceof Supplier<?> view && view.get() instanceof Resource page ? page : null;
  }

  private static String kind(Object value) {
    if (value instanceof Map) {
      return resource(value) == null ? "a map" : "a page";
    }
    return value instanceof List ? "a list" : "\"" + value + "\"";
  }

  private static DiagnosticException mismatch(
      String filter, String wanted, String given, String hint) {
    return new DiagnosticException(
        Diagnostic.error(
                "the filter \"" + filter + "\" takes " + wanted + ", but was given " + given)
            .withHint(hint));
  }
}
