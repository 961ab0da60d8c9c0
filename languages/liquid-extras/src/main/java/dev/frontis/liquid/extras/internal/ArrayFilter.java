package dev.frontis.liquid.extras.internal;

import dev.frontis.liquid.Arguments;
import dev.frontis.liquid.Context;
import dev.frontis.liquid.LiquidException;
import dev.frontis.liquid.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Filters that make a list from a list. Any other input passes through. */
enum ArrayFilter implements SiteFilter {
  PUSH,
  UNSHIFT,
  POP,
  SHIFT,
  SAMPLE;

  @Override
  public @Nullable Object apply(
      @Nullable Object input, Arguments arguments, Context context, Shared shared) {
    boolean adds = this == PUSH || this == UNSHIFT;
    arguments.expect(adds ? 1 : 0, 1);
    if (!(input instanceof List<?> list)) {
      return input;
    }
    Values.checkSize(list.size() + 1L);
    if (adds) {
      List<@Nullable Object> longer = new ArrayList<>(list.size() + 1);
      longer.addAll(list);
      longer.add(this == PUSH ? list.size() : 0, arguments.get(0));
      return longer;
    }
    boolean single = arguments.size() == 0 || (this == SAMPLE && arguments.get(0) == null);
    long wanted = single ? 1 : Values.toInteger(arguments.get(0));
    if (wanted < 0) {
      throw new LiquidException("the number of items cannot be negative, as " + wanted + " is");
    }
    int count = (int) Math.min(wanted, list.size());
    if (this == SAMPLE) {
      List<@Nullable Object> chosen = sample(list, count, context);
      return wanted == 1 ? Values.property(chosen, 0L) : chosen;
    }
    return new ArrayList<>(
        this == POP ? list.subList(0, list.size() - count) : list.subList(count, list.size()));
  }

  /** Differs from page to page but not from build to build, so that output is reproducible. */
  private static List<@Nullable Object> sample(List<?> list, int count, Context context) {
    String page = Values.toText(Values.property(context.get("page"), "url"));
    Random random = new Random((page + context.templateName()).hashCode() * 0x9E3779B97F4A7C15L);
    Map<Integer, Integer> swapped = new HashMap<>();
    List<@Nullable Object> chosen = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      int pick = i + random.nextInt(list.size() - i);
      chosen.add(list.get(swapped.getOrDefault(pick, pick)));
      swapped.put(pick, swapped.getOrDefault(i, i));
    }
    return chosen;
  }
}
