package dev.frontis.liquid.extras.internal;

import dev.frontis.liquid.Arguments;
import dev.frontis.liquid.Drop;
import dev.frontis.liquid.LiquidException;
import dev.frontis.liquid.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Jekyll's {@code sort}. Values of mixed types compare as text, which is not a consistent order, so
 * this has its own merge sort: the JDK's may refuse such a comparison.
 */
final class Sorter {
  private final @Nullable Object[] keys;
  private final boolean byProperty;
  private final boolean nilsFirst;

  private Sorter(List<?> items, @Nullable String property, boolean nilsFirst) {
    this.byProperty = property != null;
    this.nilsFirst = nilsFirst;
    keys = new Object[items.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = property == null ? items.get(i) : Items.property(items.get(i), property);
    }
  }

  static List<@Nullable Object> sort(@Nullable Object input, Arguments arguments) {
    List<?> items = Items.entries(input);
    if (items == null) {
      throw new LiquidException(
          "the filter 'sort' needs a list, not " + Values.inspect(input),
          "Check the name of the variable, or test it with 'if' first.");
    }
    Values.checkSize(items.size());
    String nils = arguments.text(1, "first");
    if (!nils.equals("first") && !nils.equals("last")) {
      throw new LiquidException("'sort' puts nil \"first\" or \"last\", not \"" + nils + "\"");
    }
    String property = arguments.get(0) == null ? null : arguments.text(0);
    int[] order = new int[items.size()];
    for (int i = 0; i < order.length; i++) {
      order[i] = i;
    }
    new Sorter(items, property, nils.equals("first")).merge(order, order.clone(), 0, order.length);
    List<@Nullable Object> sorted = new ArrayList<>(order.length);
    for (int index : order) {
      sorted.add(items.get(index));
    }
    return sorted;
  }

  private void merge(int[] order, int[] spare, int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = from + (to - from) / 2;
    merge(spare, order, from, middle);
    merge(spare, order, middle, to);
    int left = from;
    int right = middle;
    for (int i = from; i < to; i++) {
      boolean takeLeft =
          right == to || (left < middle && compare(keys[spare[left]], keys[spare[right]]) <= 0);
      order[i] = takeLeft ? spare[left++] : spare[right++];
    }
  }

  private int compare(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      int order = Boolean.compare(a != null, b != null);
      return nilsFirst ? order : -order;
    }
    if (a instanceof Drop && a instanceof Map && b instanceof Drop && b instanceof Map) {
      int order = compare(Values.property(a, "date"), Values.property(b, "date"));
      return order != 0 ? order : compare(Values.property(a, "path"), Values.property(b, "path"));
    }
    Integer order = Values.compare(a, b);
    if (order == null && !byProperty && a instanceof Map && !Values.equal(a, b)) {
      throw new LiquidException(
          "cannot sort maps without a property", "Name one: {{ list | sort: 'title' }}");
    }
    return order != null ? order : compare(Values.toText(a), Values.toText(b));
  }
}
