package dev.frontis.liquid;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Filters on lists. Nested lists are flattened first, and a single value counts as a list of one.
 */
enum ListFilter implements Filter {
  JOIN(0, 1),
  REVERSE(0, 0),
  CONCAT(1, 1),
  MAP(1, 1),
  COMPACT(0, 1),
  UNIQ(0, 1),
  SORT(0, 1),
  SORT_NATURAL(0, 1),
  SUM(0, 1);

  private final int min;
  private final int max;

  ListFilter(int min, int max) {
    this.min = min;
    this.max = max;
  }

  @Override
  public Object apply(@Nullable Object input, Arguments arguments, Context context) {
    arguments.expect(min, max);
    List<@Nullable Object> items = Lists.flatten(input);
    Object argument = arguments.get(0);
    return switch (this) {
      case JOIN -> join(items, arguments.text(0, " "), context);
      case REVERSE -> {
        Collections.reverse(items);
        yield items;
      }
      case CONCAT -> concat(items, argument);
      case MAP -> map(items, argument);
      case COMPACT, UNIQ -> keep(items, keys(items, argument));
      case SORT, SORT_NATURAL -> sort(items, keys(items, argument));
      case SUM -> sum(keys(items, argument));
    };
  }

  private static String join(List<@Nullable Object> items, String separator, Context context) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < items.size(); i++) {
      out.append(i == 0 ? "" : separator).append(Values.toText(items.get(i)));
      context.checkLength(out.length());
    }
    return out.toString();
  }

  private static Object concat(List<@Nullable Object> items, @Nullable Object argument) {
    if (!(argument instanceof Collection<?> more)) {
      throw new LiquidException(
          "the filter 'concat' needs a list, not " + Inspector.describe(argument));
    }
    Lists.checkSize((long) items.size() + more.size());
    items.addAll(more);
    return items;
  }

  private static List<@Nullable Object> map(List<@Nullable Object> items, @Nullable Object name) {
    List<@Nullable Object> values = new ArrayList<>(items.size());
    for (Object item : items) {
      values.add(Items.property(item, name));
    }
    return values;
  }

  private static List<@Nullable Object> keys(List<@Nullable Object> items, @Nullable Object name) {
    return name == null ? items : map(items, name);
  }

  private Object keep(List<@Nullable Object> items, List<@Nullable Object> keys) {
    Set<Object> seen = new HashSet<>();
    List<@Nullable Object> kept = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      if (this == UNIQ ? seen.add(Values.key(keys.get(i))) : keys.get(i) != null) {
        kept.add(items.get(i));
      }
    }
    return kept;
  }

  private Object sort(List<@Nullable Object> items, List<@Nullable Object> keys) {
    List<Keyed> keyed = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      Object key = keys.get(i);
      keyed.add(new Keyed(this == SORT || key == null ? key : fold(key), items.get(i)));
    }
    Collections.sort(keyed);
    for (int i = 0; i < items.size(); i++) {
      items.set(i, keyed.get(i).item);
    }
    return items;
  }

  /** Only ASCII letters lose their case, as in Ruby. */
  private static String fold(Object key) {
    char[] letters = Values.toText(key).toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = letters[i] < 128 ? Character.toLowerCase(letters[i]) : letters[i];
    }
    return new String(letters);
  }

  private static Number sum(List<@Nullable Object> values) {
    Number total = 0L;
    for (Object value : Lists.flatten(values)) {
      total = MathFilter.PLUS.compute(total, Numbers.of(value));
    }
    return MathFilter.result(total);
  }

  private record Keyed(@Nullable Object key, @Nullable Object item) implements Comparable<Keyed> {
    @Override
    public int compareTo(Keyed other) {
      if (key == null || other.key == null) {
        return Boolean.compare(key == null, other.key == null);
      }
      Integer order = Values.compare(key, other.key);
      if (order == null && !Values.equal(key, other.key)) {
        throw new LiquidException(
            "cannot sort " + Inspector.describe(key) + " with " + Inspector.describe(other.key));
      }
      return order == null ? 0 : order;
    }
  }
}
