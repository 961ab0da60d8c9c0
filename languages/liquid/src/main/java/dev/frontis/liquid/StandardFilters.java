package dev.frontis.liquid;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Lists the standard filters. */
final class StandardFilters {
  private StandardFilters() {}

  /** Returns a new mutable map. For Jekyll it lacks the filters that came after Liquid 5.4. */
  static Map<String, Filter> byName(boolean jekyll) {
    Map<String, Filter> filters = new HashMap<>(256);
    add(TextFilter.values(), filters);
    add(EncodingFilter.values(), filters);
    add(MathFilter.values(), filters);
    add(ListFilter.values(), filters);
    add(SearchFilter.values(), filters);
    add(ValueFilter.values(), filters);
    filters.put("h", EncodingFilter.ESCAPE);
    if (jekyll) {
      for (String newer : List.of("sum", "reject", "has", "find", "find_index")) {
        filters.remove(newer);
      }
    }
    return filters;
  }

  private static <F extends Enum<F> & Filter> void add(F[] group, Map<String, Filter> filters) {
    for (F filter : group) {
      filters.put(filter.name().toLowerCase(Locale.ROOT), filter);
    }
  }
}
