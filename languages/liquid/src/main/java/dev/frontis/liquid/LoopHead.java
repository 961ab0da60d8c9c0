package dev.frontis.liquid;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code item in list limit: 2} of a {@code for} or a {@code tablerow}. */
final class LoopHead {
  final String variable;

  /** Tells loops apart for {@code offset: continue}. */
  final String name;

  final boolean reversed;
  final Map<String, Expression> options;
  private final Expression collection;

  LoopHead(
      String variable,
      String written,
      Expression collection,
      boolean reversed,
      Map<String, Expression> options) {
    this.variable = variable;
    this.name = variable + "-" + written;
    this.collection = collection;
    this.reversed = reversed;
    this.options = options;
  }

  @Nullable Object collection(Context context) {
    return collection.evaluate(context);
  }

  @Nullable Object option(String option, Context context) {
    Expression value = options.get(option);
    return value == null ? null : value.evaluate(context);
  }

  /** Returns the items from {@code offset} on, as a view. */
  static List<?> window(@Nullable Object collection, long offset, @Nullable Long limit) {
    if (collection instanceof String text) {
      return text.isEmpty() ? List.of() : List.of(text);
    }
    List<?> items = Lists.entries(collection);
    int size = items.size();
    int from = (int) Math.max(0, Math.min(offset, size));
    int to = limit == null ? size : (int) Math.max(from, Math.min((double) offset + limit, size));
    return from == 0 && to == size ? items : items.subList(from, to);
  }
}
