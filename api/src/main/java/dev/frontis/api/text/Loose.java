package dev.frontis.api.text;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the values of front matter and config as leniently as people write them. */
public final class Loose {
  private Loose() {}

  /** Returns a value as text; null, a list and a map give {@code fallback}. */
  public static String text(@Nullable Object value, String fallback) {
    if (value == null || value instanceof Map<?, ?> || value instanceof List<?>) {
      return fallback;
    }
    return value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
  }

  /** Returns a boolean, or what yes, no, on or off stand for; else {@code fallback}. */
  public static boolean flag(@Nullable Object value, boolean fallback) {
    Boolean flag = Values.toBoolean(value);
    return flag == null ? fallback : flag;
  }

  /** Returns a whole number, also one in quotes; null for anything else. */
  public static @Nullable Integer whole(@Nullable Object value) {
    try {
      return value == null ? null : Integer.valueOf(value.toString().strip());
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** Returns the items of a list, nested lists too, or a single value, each as text. */
  public static List<String> texts(@Nullable Object value) {
    if (value == null || value instanceof Map<?, ?>) {
      return List.of();
    }
    if (!(value instanceof List<?> list)) {
      return List.of(text(value, ""));
    }
    List<String> texts = new ArrayList<>();
    for (Object item : list) {
      texts.addAll(texts(item));
    }
    return texts;
  }

  /** Returns a map as it is, and an empty one for anything else. */
  @SuppressWarnings("unchecked") // The keys of front matter are text.
  public static Map<String, Object> map(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? (Map<String, Object>) map : Collections.emptyMap();
  }

  /** Returns {@code over} on top of {@code base}, maps merged at every depth. */
  public static Map<String, Object> merge(Map<String, Object> base, Map<String, Object> over) {
    if (base.isEmpty() || over.isEmpty()) {
      return base.isEmpty() ? over : base;
    }
    Map<String, Object> merged = new LinkedHashMap<>(base);
    for (Map.Entry<String, Object> entry : over.entrySet()) {
      Object under = merged.get(entry.getKey());
      Object value = entry.getValue();
      boolean both = under instanceof Map<?, ?> && value instanceof Map<?, ?>;
      merged.put(entry.getKey(), both ? merge(map(under), map(value)) : value);
    }
    return merged;
  }

  /** Names the type of a value in an author's words. */
  public static String describe(@Nullable Object value) {
    if (value instanceof Map<?, ?>) {
      return "a map";
    }
    if (value instanceof List<?>) {
      return "a list";
    }
    return value instanceof String ? "\"" + value + "\"" : text(value, "nothing");
  }

  /** Returns a list's items, or the one value, without nulls. */
  public static List<Object> items(@Nullable Object value) {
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

  /** Returns the value as text; "" for null and false. */
  public static String orEmpty(@Nullable Object value) {
    return value == null || isFalse(value) ? "" : value.toString();
  }

  /** Returns the first value that is not null, false or "". */
  public static @Nullable Object first(@Nullable Object... values) {
    for (Object value : values) {
      if (value != null && !isFalse(value) && !"".equals(value)) {
        return value;
      }
    }
    return null;
  }

  /** Returns whether the value is the boolean false, and not merely missing. */
  public static boolean isFalse(@Nullable Object value) {
    return value instanceof Boolean flag && !flag;
  }

  /**
   * Returns a setting that counts something, or {@code otherwise} if it is not set.
   *
   * @throws DiagnosticException if it is not a whole number from 0
   */
  public static int count(@Nullable Object value, String setting, int otherwise) {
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
