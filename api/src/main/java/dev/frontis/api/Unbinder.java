package dev.frontis.api;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns records back into front matter, and keeps what already binds to the same value. */
final class Unbinder {
  private Unbinder() {}

  /** Returns the components by name, but for those that are null or an empty {@code Optional}. */
  static Map<String, Object> components(Record record) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Object value = present(read(record, component));
      if (value != null) {
        values.put(component.getName(), value);
      }
    }
    return values;
  }

  /** Returns {@code old} with the least change that makes it bind to {@code record}. */
  static FrontMatter update(FrontMatter old, Record record) {
    Map<String, Slot> slots = new LinkedHashMap<>(old.slots);
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Object value = read(record, component);
      if (Binder.gives(component, old, value)) {
        continue;
      }
      Slot slot = Binder.find(old, component.getName());
      if (present(value) == null) {
        slots.keySet().removeAll(Binder.keys(component.getName()));
      } else if (slot == null) {
        slots.put(component.getName(), new Slot(component.getName(), Values.normalize(value)));
      } else {
        slots.put(slot.key, changed(component.getGenericType(), slot, value));
      }
    }
    return new FrontMatter(slots);
  }

  private static Slot changed(Type type, Slot old, @Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return changed(Binder.argument(type, 0), old, optional.orElse(null));
    }
    if (value instanceof Record record && old.value instanceof FrontMatter map) {
      return old.holding(update(map, record));
    }
    if (value instanceof Map<?, ?> entries && old.value instanceof FrontMatter map) {
      return old.holding(entries(Binder.argument(type, 1), map, entries));
    }
    if (value instanceof Collection<?> items && old.value instanceof ValueList list) {
      return old.holding(items(Binder.argument(type, 0), list.slots, items));
    }
    if (value instanceof Enum<?> constant
        && old.value instanceof String text
        && text.equals(text.toLowerCase(Locale.ROOT))) {
      // Templates compare this text, so a file that spells it in lower case goes on doing so.
      return old.holding(constant.name().toLowerCase(Locale.ROOT));
    }
    return old.holding(Values.normalize(value));
  }

  private static FrontMatter entries(Type type, FrontMatter old, Map<?, ?> entries) {
    Map<String, Slot> slots = new LinkedHashMap<>();
    entries.forEach(
        (name, value) -> {
          String key = String.valueOf(name);
          Slot slot = old.slots.get(key);
          if (slot == null) {
            slot = new Slot(key, Values.normalize(value));
          } else if (!Binder.attempt(type, slot).equals(Optional.ofNullable(value))) {
            slot = changed(type, slot, value);
          }
          slots.put(key, slot);
        });
    return new FrontMatter(slots);
  }

  /** An equal item is kept wherever it moves. Any other is an edit of the one in its place. */
  private static ValueList items(Type type, List<Slot> old, Collection<?> items) {
    Map<Object, Deque<Integer>> places = new HashMap<>();
    for (int i = 0; i < old.size(); i++) {
      Object bound = Binder.attempt(type, old.get(i)).orElse(null);
      places.computeIfAbsent(bound, absent -> new ArrayDeque<>()).add(i);
    }
    boolean[] kept = new boolean[old.size()];
    List<@Nullable Slot> equal = new ArrayList<>();
    for (Object item : items) {
      Deque<Integer> same = item == null ? null : places.get(item);
      Integer place = same == null ? null : same.poll();
      if (place != null) {
        kept[place] = true;
      }
      equal.add(place == null ? null : old.get(place));
    }
    List<Slot> slots = new ArrayList<>();
    for (Object item : items) {
      int i = slots.size();
      Slot slot = equal.get(i);
      if (slot == null && i < old.size() && !kept[i]) {
        slot = changed(type, old.get(i), item);
      }
      slots.add(slot == null ? new Slot("", Values.normalize(item)) : slot);
    }
    return new ValueList(slots);
  }

  private static @Nullable Object present(@Nullable Object value) {
    return value instanceof Optional<?> optional ? optional.orElse(null) : value;
  }

  private static @Nullable Object read(Record record, RecordComponent component) {
    try {
      return Binder.opened(component.getAccessor()).invoke(record);
    } catch (InvocationTargetException | IllegalAccessException e) {
      throw new IllegalArgumentException(
          "cannot read " + component.getName() + " of " + record.getClass().getName(),
          Objects.requireNonNullElse(e.getCause(), e));
    }
  }
}
