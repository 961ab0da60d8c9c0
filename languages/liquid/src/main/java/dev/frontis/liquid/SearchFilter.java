package dev.frontis.liquid;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Filters that test a property of each item: for a value, or without one for being truthy. */
enum SearchFilter implements Filter {
  WHERE,
  REJECT,
  HAS,
  FIND,
  FIND_INDEX;

  @Override
  public @Nullable Object apply(@Nullable Object input, Arguments arguments, Context context) {
    arguments.expect(1, 2);
    Object name = arguments.get(0);
    Object wanted = arguments.get(1);
    List<@Nullable Object> items = Lists.flatten(input);
    List<@Nullable Object> kept = new ArrayList<>();
    for (int i = 0; i < items.size() && name != null; i++) {
      Object item = items.get(i);
      if (!Items.isIndexable(item)) {
        return null;
      }
      Object value = Items.property(item, name);
      boolean matches = wanted == null ? Values.isTruthy(value) : Values.equal(value, wanted);
      if (matches && this != WHERE && this != REJECT) {
        return this == FIND ? item : this == HAS ? (Object) true : (Object) (long) i;
      }
      if (matches != (this == REJECT)) {
        kept.add(item);
      }
    }
    return switch (this) {
      case WHERE, REJECT -> kept;
      case HAS -> false;
      case FIND, FIND_INDEX -> null;
    };
  }
}
