package dev.frontis.liquid;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Treats values as sequences. */
final class Lists {
  /** The most items that a filter will put in a list. */
  static final int MAX_ITEMS = 5_000_000;

  private Lists() {}

  static void checkSize(long items) {
    if (items > MAX_ITEMS) {
      throw new LiquidException("the list is longer than the limit of " + MAX_ITEMS + " items");
    }
  }

  /** Returns what a loop visits: the items of a list, or a map's {@code [key, value]} pairs. */
  static List<?> entries(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list;
    }
    if (value instanceof Collection<?> items) {
      return new ArrayList<>(items);
    }
    List<Object> pairs = new ArrayList<>();
    if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        pairs.add(Arrays.asList(entry.getKey(), entry.getValue()));
      }
    }
    return pairs;
  }

  /** Returns a new list of the items at any depth; nil has none, and another value is its own. */
  static List<@Nullable Object> flatten(@Nullable Object value) {
    List<@Nullable Object> flat = new ArrayList<>();
    if (value != null) {
      addFlat(value, flat);
    }
    return flat;
  }

  private static void addFlat(@Nullable Object value, List<@Nullable Object> flat) {
    if (value instanceof Collection<?> items) {
      checkSize((long) flat.size() + items.size());
      for (Object item : items) {
        addFlat(item, flat);
      }
    } else {
      flat.add(value);
    }
  }

  /** Returns null for a value that has no size. */
  static @Nullable Long size(@Nullable Object value) {
    if (value instanceof String text) {
      return (long) Text.length(text);
    }
    if (value instanceof Collection<?> items) {
      return (long) items.size();
    }
    if (value instanceof Map<?, ?> map) {
      return map instanceof Drop ? null : Long.valueOf(map.size());
    }
    // Ruby answers with the bytes of a machine word, and themes test numbers with 'size > 0'.
    return value instanceof Number number && Numbers.isWhole(number) ? Long.valueOf(8) : null;
  }

  static @Nullable Object first(@Nullable Object value) {
    // A page has no first entry, and 'if item.first' is how templates tell a list from a page.
    if (value instanceof Map<?, ?> map && !(map instanceof Drop) && !map.isEmpty()) {
      Map.Entry<?, ?> entry = map.entrySet().iterator().next();
      return Arrays.asList(entry.getKey(), entry.getValue());
    }
    return value instanceof Collection<?> items && !items.isEmpty()
        ? items.iterator().next()
        : null;
  }

  static @Nullable Object last(@Nullable Object value) {
    List<?> items = value instanceof Collection ? entries(value) : List.of();
    return items.isEmpty() ? null : items.get(items.size() - 1);
  }

  /** See {@link Values#key}. */
  static Object key(@Nullable Object value) {
    if (value instanceof String) {
      return value;
    }
    if (value == null || value instanceof Drop) {
      return new Identity(value);
    }
    if (value instanceof Number) {
      Number number = Numbers.of(value);
      return number instanceof BigDecimal decimal ? decimal.stripTrailingZeros() : number;
    }
    if (value instanceof Collection) {
      List<Object> keys = new ArrayList<>();
      for (Object item : entries(value)) {
        keys.add(key(item));
        checkSize(keys.size());
      }
      return keys;
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> keys = new HashMap<>();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        keys.put(entry.getKey(), key(entry.getValue()));
      }
      return keys;
    }
    if (value instanceof OffsetDateTime time) {
      return time.toInstant();
    }
    return value instanceof ZonedDateTime time ? time.toInstant() : value;
  }

  private record Identity(@Nullable Object value) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Identity identity && identity.value == value;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(value);
    }
  }
}
