package dev.frontis.engine.internal.publish;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the loosely typed values of front matter, config and templates. */
final class Values {
  private Values() {}

  /** Returns a list's items, or the one value, without nulls. */
  static List<Object> list(@Nullable Object value) {
    if (!(value instanceof List<?> list)) {
      return value == null ? List.of() : List.of(value);
    }
    List<Object> items = new ArrayList<>(list.size());
    for (Object item : list) {
      if (item != null) {
        items.add(item);
      }
    }
    return items;
  }

  static List<String> texts(@Nullable Object value) {
    List<String> texts = new ArrayList<>();
    for (Object item : list(value)) {
      texts.add(item.toString());
    }
    return texts;
  }

  /** Returns the value as text; "" for null and false. */
  static String text(@Nullable Object value) {
    return value == null || isFalse(value) ? "" : value.toString();
  }

  /** Returns the first value that is not null, false or "". */
  static @Nullable Object first(@Nullable Object... values) {
    for (Object value : values) {
      if (value != null && !isFalse(value) && !"".equals(value)) {
        return value;
      }
    }
    return null;
  }

  static boolean isFalse(@Nullable Object value) {
    return value instanceof Boolean flag && !flag;
  }

  /** Returns a setting that counts something, or {@code otherwise} if it is not set. */
  static int count(@Nullable Object value, String setting, int otherwise) {
    if (value == null) {
      return otherwise;
    }
    try {
      int count = Integer.parseInt(value.toString());
      if (count >= 0) {
        return count;
      }
    } catch (NumberFormatException e) {
      throw new DiagnosticException(notACount(value, setting, otherwise), e);
    }
    throw new DiagnosticException(notACount(value, setting, otherwise));
  }

  private static Diagnostic notACount(Object value, String setting, int example) {
    return Diagnostic.error(setting + " must be a whole number from 0, not \"" + value + "\"")
        .withHint("correct it, or remove it to get " + example);
  }
}
