package dev.frontis.liquid.extras.internal;

import dev.frontis.liquid.Values;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The items of a list, filed under each value for which {@code where} would pick them. */
final class PropertyIndex {
  /** What can be asked for besides text. */
  enum Special {
    NIL,
    EMPTY,
    TRUTHY,
    /** Nil, or a list with no items. */
    UNSET,
    /** Truthy, and not a list with no items. */
    SET
  }

  private final Map<Object, List<@Nullable Object>> byTarget = new HashMap<>();

  PropertyIndex(List<?> items, String property) {
    for (Object item : items) {
      for (Object target : targets(Items.property(item, property))) {
        List<@Nullable Object> matches = byTarget.get(target);
        if (matches == null) {
          matches = new ArrayList<>(2);
          byTarget.put(target, matches);
        }
        matches.add(item);
      }
    }
  }

  /** Returns the same list each time, so that the next filter in a chain can remember it too. */
  List<@Nullable Object> matching(Object target) {
    return byTarget.getOrDefault(target, List.of());
  }

  /** The same answer without an index, for a list that may never be asked again. */
  static List<@Nullable Object> scan(List<?> items, String property, Object target) {
    List<@Nullable Object> matches = new ArrayList<>();
    for (Object item : items) {
      if (targets(Items.property(item, property)).contains(target)) {
        matches.add(item);
      }
    }
    return matches;
  }

  private static Collection<Object> targets(@Nullable Object value) {
    if (value == null) {
      return List.of(Special.NIL, Special.EMPTY, Special.UNSET);
    }
    Set<Object> targets = new HashSet<>(4);
    boolean empty = true;
    for (Object part : value instanceof List<?> list ? list : List.of(value)) {
      if (!(part instanceof Map || part instanceof List)) {
        String text = Values.toText(Items.plain(part));
        targets.add(text);
        empty &= text.isEmpty();
      } else {
        empty &= Values.isEmpty(part);
      }
    }
    if (value instanceof OffsetDateTime || value instanceof ZonedDateTime) {
      // Ruby takes a time for the list of its parts, by which themes pick the posts of a year.
      targets.add(String.valueOf(Year.from((TemporalAccessor) value)));
    }
    if (empty) {
      targets.add(Special.EMPTY);
    }
    if (Values.isTruthy(value)) {
      targets.add(Special.TRUTHY);
      targets.add(value instanceof List<?> list && list.isEmpty() ? Special.UNSET : Special.SET);
    }
    return targets;
  }
}
