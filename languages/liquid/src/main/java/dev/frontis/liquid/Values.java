package dev.frontis.liquid;

import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How Liquid treats Java values, for filters and tags to do the same. A value is null, a string, a
 * number, a boolean, a {@code java.time} date or time, a list, or a map with string keys. Any other
 * object is opaque: a template can print its {@code toString()} and nothing more.
 */
public final class Values {
  private Values() {}

  /** Returns whether the value is neither nil nor false. */
  public static boolean isTruthy(@Nullable Object value) {
    return value instanceof Boolean flag ? flag : value != null;
  }

  /** Returns whether the value is a string, a list or a map with nothing in it. */
  public static boolean isEmpty(@Nullable Object value) {
    if (value instanceof String text) {
      return text.isEmpty();
    }
    return value instanceof Map<?, ?> map
        ? !(map instanceof Drop) && map.isEmpty()
        : value instanceof Collection<?> items && items.isEmpty();
  }

  /** Returns the text that filters see: empty for nil, and {@link #inspect} for lists and maps. */
  public static String toText(@Nullable Object value) {
    return value instanceof String text ? text : Inspector.text(value);
  }

  /** Returns what an output prints. Unlike {@link #toText}, it runs a list's items together. */
  public static String toOutput(@Nullable Object value) {
    if (!(value instanceof List) || value instanceof Drop || value instanceof Range) {
      return toText(value);
    }
    StringBuilder out = new StringBuilder();
    for (Object item : Lists.flatten(value)) {
      out.append(toText(item));
    }
    return out.toString();
  }

  /** Returns the value in Ruby's notation, such as {@code {"a"=>[1, nil]}}. */
  public static String inspect(@Nullable Object value) {
    return Inspector.inspect(value);
  }

  /**
   * Returns the number that arithmetic uses: a {@code Long}, {@code BigInteger}, {@code BigDecimal}
   * or non-finite {@code Double}. Text gives the number it starts with; anything else is 0.
   */
  public static Number toNumber(@Nullable Object value) {
    return Numbers.of(value);
  }

  /**
   * Returns a whole number, or text that is one, as the nearest {@code long}.
   *
   * @throws LiquidException for any other value
   */
  public static long toInteger(@Nullable Object value) {
    return Numbers.exactInteger(value);
  }

  /**
   * Reads a date or a time as the {@code date} filter does; null if the value is not one.
   *
   * @param now the meaning of "now", and the zone of whatever has none
   */
  public static @Nullable ZonedDateTime toTime(@Nullable Object value, ZonedDateTime now) {
    return TimeParser.toTime(value, now);
  }

  /** Formats a time as Ruby's {@code strftime} does, in English. */
  public static String strftime(ZonedDateTime time, String format) {
    return Strftime.format(time, format);
  }

  /** Returns {@code owner[key]} of a map or a list, where -1 is the last index; otherwise null. */
  public static @Nullable Object property(@Nullable Object owner, @Nullable Object key) {
    if (owner instanceof Map<?, ?> map) {
      // Keys are always text, so a year or a date in a data file is found by its spelling.
      return key == null || key instanceof Drop ? null : map.get(toText(key));
    }
    if (owner instanceof List<?> list && key instanceof Number number && Numbers.isWhole(number)) {
      long index = Numbers.truncate(number);
      index += index < 0 ? list.size() : 0;
      return index >= 0 && index < list.size() ? list.get((int) index) : null;
    }
    return null;
  }

  /** Returns the result of {@code ==}. */
  public static boolean equal(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null || a instanceof Drop || b instanceof Drop) {
      return a == b;
    }
    if (a instanceof String) {
      return a.equals(b);
    }
    if (a instanceof Map<?, ?> x) {
      return b instanceof Map<?, ?> y && equalMaps(x, y);
    }
    if (a instanceof List<?> x) {
      return b instanceof List<?> y && equalLists(x, y);
    }
    Integer order = compare(a, b);
    return order == null ? !(a instanceof Number) && a.equals(b) : order == 0;
  }

  /** Orders two numbers, strings, times or lists; returns null if they have no order. */
  public static @Nullable Integer compare(@Nullable Object a, @Nullable Object b) {
    if (a instanceof String x && b instanceof String y) {
      return Text.compare(x, y);
    }
    if (a instanceof Number x && b instanceof Number y) {
      return Numbers.isNaN(x) || Numbers.isNaN(y) ? null : Numbers.compare(x, y);
    }
    if (a instanceof LocalTime x && b instanceof LocalTime y) {
      return x.compareTo(y);
    }
    if (a instanceof Temporal && b instanceof Temporal) {
      ZonedDateTime x = TimeParser.fromTemporal(a, zoneOf(b));
      ZonedDateTime y = TimeParser.fromTemporal(b, zoneOf(a));
      return x == null || y == null ? null : x.toInstant().compareTo(y.toInstant());
    }
    if (a instanceof List<?> x && b instanceof List<?> y) {
      for (int i = 0; i < x.size() && i < y.size(); i++) {
        Integer order = compare(x.get(i), y.get(i));
        if (order == null || order != 0) {
          return order;
        }
      }
      return Integer.compare(x.size(), y.size());
    }
    return a == b || (a instanceof Boolean && a.equals(b)) ? 0 : null;
  }

  /**
   * Returns a stand-in for the value to use in a hash table. It never reads a {@link Drop}, and it
   * tells 1 from 1.0, as {@code uniq} does.
   */
  public static Object key(@Nullable Object value) {
    return Lists.key(value);
  }

  /**
   * Checks the size of a list that a filter is about to make against the limit of five million.
   *
   * @throws LiquidException if it is over
   */
  public static void checkSize(long items) {
    Lists.checkSize(items);
  }

  private static ZoneId zoneOf(Object time) {
    if (time instanceof ZonedDateTime zoned) {
      return zoned.getZone();
    }
    return time instanceof OffsetDateTime offset ? offset.getOffset() : ZoneOffset.UTC;
  }

  private static boolean equalLists(List<?> a, List<?> b) {
    if (a.size() != b.size()) {
      return false;
    }
    for (int i = 0; i < a.size(); i++) {
      if (!equal(a.get(i), b.get(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean equalMaps(Map<?, ?> a, Map<?, ?> b) {
    if (a.size() != b.size()) {
      return false;
    }
    for (Map.Entry<?, ?> entry : a.entrySet()) {
      if (!b.containsKey(entry.getKey()) || !equal(entry.getValue(), b.get(entry.getKey()))) {
        return false;
      }
    }
    return true;
  }
}
