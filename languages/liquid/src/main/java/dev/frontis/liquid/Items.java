package dev.frontis.liquid;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a property of the items of a list, with the results that Ruby's indexing has. */
final class Items {
  private Items() {}

  /** Returns false for nil, booleans, fractions and times, on which a filter gives up. */
  static boolean isIndexable(@Nullable Object item) {
    return item instanceof Map
        || item instanceof String
        || (item instanceof Number number && Numbers.isWhole(number));
  }

  /** A string "has" each of its substrings, and a whole number its bits. */
  static @Nullable Object property(@Nullable Object item, @Nullable Object name) {
    if (item instanceof String text && name instanceof String part) {
      return text.contains(part) ? part : null;
    }
    if (item instanceof Number number && Numbers.isWhole(number)) {
      if (!(name instanceof Number bit)) {
        throw new LiquidException(
            Inspector.describe(item) + " has no property '" + Values.toText(name) + "'");
      }
      return number.longValue() >> Math.min(63, Numbers.truncate(bit)) & 1;
    }
    return Values.property(item, name);
  }
}
