package dev.frontis.liquid.extras.internal;

import dev.frontis.liquid.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the items of a collection, and their properties, as Jekyll's filters see them. */
final class Items {
  private Items() {}

  /** Returns the items of a list or the values of a map; null for anything else. */
  static @Nullable List<?> values(@Nullable Object input) {
    if (input instanceof Map<?, ?> map) {
      return new ArrayList<>(map.values());
    }
    return input instanceof List<?> list ? list : null;
  }

  /** Returns the items of a list or the {@code [key, value]} pairs of a map; else null. */
  static @Nullable List<?> entries(@Nullable Object input) {
    if (!(input instanceof Map<?, ?> map)) {
      return values(input);
    }
    List<Object> pairs = new ArrayList<>();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      pairs.add(Arrays.asList(entry.getKey(), entry.getValue()));
    }
    return pairs;
  }

  /** Follows a dotted path. Text that spells a number becomes that number, so "10" follows "9". */
  static @Nullable Object property(@Nullable Object item, String path) {
    Object value = item;
    for (int start = 0; start <= path.length(); ) {
      int dot = path.indexOf('.', start);
      String name = path.substring(start, dot < 0 ? path.length() : dot);
      if (value instanceof String text) {
        value = text.contains(name) ? name : null;
      } else if (start > 0 && !(value instanceof Map)) {
        return false; // Jekyll's answer for a path that breaks off, which 'where: nil' misses.
      } else {
        value = Values.property(value, name);
      }
      start += name.length() + 1;
    }
    return value instanceof String text ? numberOrText(text) : plain(value);
  }

  /** Drops the trailing zeros with which a decimal was written, so that 1.50 matches 1.5. */
  static @Nullable Object plain(@Nullable Object value) {
    if (!(value instanceof BigDecimal decimal)) {
      return value;
    }
    BigDecimal stripped = decimal.stripTrailingZeros();
    return stripped.scale() < 1 && stripped.scale() > -16
        ? stripped.setScale(1, RoundingMode.UNNECESSARY)
        : stripped;
  }

  private static @Nullable Object numberOrText(String written) {
    String text = written.length() > 100 ? "" : written.trim();
    int digits = 0;
    int dots = 0;
    for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c != '.' || ++dots > 1) {
        return written;
      }
    }
    if (digits == 0) {
      return written;
    }
    return dots == 0 ? Values.toNumber(text) : plain(new BigDecimal(text));
  }
}
