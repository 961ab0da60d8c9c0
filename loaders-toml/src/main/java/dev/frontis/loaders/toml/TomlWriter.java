package dev.frontis.loaders.toml;

import dev.frontis.api.Values;
import dev.frontis.api.WriteStyle;
import dev.frontis.api.internal.editing.Unwritable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes TOML that version 1.0 can read too. */
record TomlWriter(WriteStyle style) {
  static void refuseUnwritable(Map<?, ?> root) {
    Unwritable.refuse("TOML", root, TomlWriter::objection);
  }

  private static @Nullable String objection(@Nullable Object value) {
    if (value instanceof BigDecimal decimal) {
      double real = decimal.doubleValue();
      boolean fits = Double.isFinite(real) && (real != 0 || decimal.signum() == 0);
      return fits ? null : "a number outside the range of its floats";
    }
    return value == null
        ? "null"
        : value instanceof BigInteger ? "a whole number past 64 bits" : null;
  }

  String document(Map<?, ?> root) {
    StringBuilder out = new StringBuilder();
    table(root, "", out);
    return out.toString();
  }

  private void table(Map<?, ?> table, String prefix, StringBuilder out) {
    Map<String, Object> entries = style.order(table);
    entries.forEach(
        (key, value) -> {
          if (!isSection(value)) {
            out.append(entry(List.of(key), value)).append('\n');
          }
        });
    entries.forEach(
        (key, value) -> {
          if (isSection(value)) {
            sections(prefix + key(key), value, out);
          }
        });
  }

  private void sections(String name, Object value, StringBuilder out) {
    boolean many = value instanceof List;
    for (Object table : value instanceof List<?> list ? list : List.of(value)) {
      out.append(out.isEmpty() ? "" : "\n");
      out.append(many ? "[[" + name + "]]\n" : "[" + name + "]\n");
      table((Map<?, ?>) table, name + ".", out);
    }
  }

  private boolean isSection(@Nullable Object value) {
    return !style.isInline() && (value instanceof Map<?, ?> map ? !map.isEmpty() : isTables(value));
  }

  static boolean isTables(@Nullable Object value) {
    return value instanceof List<?> list
        && !list.isEmpty()
        && list.stream().allMatch(Map.class::isInstance);
  }

  String entry(List<String> keys, @Nullable Object value) {
    return dotted(keys) + " = " + value(value);
  }

  String value(@Nullable Object value) {
    List<String> parts = new ArrayList<>();
    if (value instanceof Map<?, ?> map) {
      style.order(map).forEach((key, item) -> parts.add(entry(List.of(key), item)));
      return parts.isEmpty() ? "{}" : "{ " + String.join(", ", parts) + " }";
    }
    if (value instanceof List<?> list) {
      list.forEach(item -> parts.add(value(item)));
      return "[" + String.join(", ", parts) + "]";
    }
    if (value instanceof Double real) {
      return real.isNaN() ? "nan" : real > 0 ? "inf" : "-inf";
    }
    return value instanceof String
        ? Values.toJson(value, style)
        : Values.text(Objects.requireNonNull(value));
  }

  static String dotted(List<String> keys) {
    return String.join(".", keys.stream().map(TomlWriter::key).toList());
  }

  private static String key(String key) {
    boolean bare =
        key.chars()
            .allMatch(c -> c < 128 && (Character.isLetterOrDigit(c) || c == '_' || c == '-'));
    return bare && !key.isEmpty() ? key : Values.toJson(key, WriteStyle.INLINE);
  }
}
