package dev.frontis.plugins.mkdocs.jinja;

import java.time.temporal.Temporal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys, items and methods of values. Nothing of a Java class is ever looked up. */
final class Members {
  private Members() {}

  static @Nullable Object get(@Nullable Object value, @Nullable Object key, Run run) {
    if (value instanceof Undefined undefined) {
      return undefined.pass();
    }
    String name = key instanceof Undefined it ? it.name() : Values.text(key);
    if (value instanceof Listing listing && listing.members.containsKey(name)) {
      return listing.members.get(name);
    } else if (value instanceof Map<?, ?> map) {
      // The loaders give every key as text, where Python keeps a number.
      Object found = map instanceof Owned.Entries && map.containsKey(key) ? key : name;
      if (map.containsKey(found)) {
        return map.get(found);
      }
    } else if (Values.isWhole(key) && (value instanceof List<?> || value instanceof String)) {
      List<?> items = value instanceof List<?> list ? list : Values.items(value);
      int index = Values.index(key) + (Values.index(key) < 0 ? items.size() : 0);
      if (index >= 0 && index < items.size()) {
        return items.get(index);
      }
    } else if (value instanceof Tuple group && (name.equals("grouper") || name.equals("list"))) {
      return get(group, name.equals("list") ? 1L : 0L, run);
    } else if (value instanceof Temporal date && Calendar.field(date, name) != null) {
      return Calendar.field(date, name);
    }
    return run.undefined(name, Values.kind(value));
  }

  /** Follows a name with dots, as filters take one for {@code attribute}. */
  static @Nullable Object path(@Nullable Object value, @Nullable Object path, Run run) {
    Object found = value;
    for (String name : path == null ? new String[0] : Values.text(path).split("\\.", -1)) {
      found = get(found, name.matches("\\d{1,9}") ? (Object) Long.valueOf(name) : name, run);
    }
    return found;
  }

  static @Nullable Object invoke(@Nullable Object function, Arguments given) {
    if (function instanceof Callable callable) {
      return callable.call(given);
    } else if (function instanceof Undefined undefined) {
      return undefined.pass();
    }
    throw Values.wrong(function, "a function");
  }

  static @Nullable Object call(@Nullable Object value, String name, Arguments given, Run run) {
    if (value instanceof String text) {
      return TextMethods.call(text, name, given);
    } else if (value instanceof Temporal date) {
      return Calendar.call(date, name, given);
    } else if (value instanceof List<?> list && !(value instanceof Listing)) {
      return ofList(list, name, given, run);
    } else if (value instanceof Map<?, ?> map && !(map.get(name) instanceof Callable)) {
      return ofDict(map, name, given, run);
    }
    return invoke(get(value, name, run), given);
  }

  private static @Nullable Object ofDict(Map<?, ?> map, String name, Arguments given, Run run) {
    switch (name) {
      case "items" -> {
        return Values.pairs(map);
      }
      case "keys" -> {
        return Values.items(map);
      }
      case "values" -> {
        return new Owned.Items(map.values());
      }
      case "copy" -> {
        return Globals.dict(new Arguments(List.of(map), Map.of()));
      }
      case "get" -> {
        Object found = get(map, given.required(0, "key"), run);
        return found instanceof Undefined ? given.get(1, "default", null) : found;
      }
      case "update", "pop", "setdefault" -> {
        if (!(map instanceof Owned.Entries own)) {
          throw shared();
        } else if (name.equals("update")) {
          own.putAll(Globals.dict(given));
          return null;
        }
        Object key = given.required(0, "key");
        own.putIfAbsent(key, given.get(1, "default", null));
        return name.equals("pop") ? own.remove(key) : own.get(key);
      }
      default -> {
        return invoke(get(map, name, run), given);
      }
    }
  }

  private static @Nullable Object ofList(List<?> list, String name, Arguments given, Run run) {
    if (name.equals("copy")) {
      return Values.items(list);
    } else if (name.equals("count")) {
      return list.stream().filter(it -> Values.same(it, given.required(0, "value"))).count();
    } else if (name.equals("index")) {
      return (long) position(list, given);
    } else if (!List.of("append", "extend", "insert", "pop", "remove", "reverse", "sort")
        .contains(name)) {
      return run.undefined(name, "list").pass();
    }
    if (!(list instanceof Owned.Items own)) {
      throw shared();
    }
    switch (name) {
      case "append" -> own.add(given.required(0, "value"));
      case "extend" -> own.addAll(Values.items(given.required(0, "values")));
      case "insert" ->
          own.add(bound(given.get(0, "", 0L), 0, own.size(), 0), given.required(1, "value"));
      case "remove" -> own.remove(position(own, given));
      case "reverse" -> Collections.reverse(own);
      case "sort" -> {
        Comparator<@Nullable Object> order = Values::compare;
        own.sort(given.flag(1, "reverse", false) ? order.reversed() : order);
      }
      default -> {
        int index = given.whole(0, "index", -1);
        if (index < -own.size() || index >= own.size()) {
          throw new Failure("the list has no item " + index);
        }
        return own.remove(Math.floorMod(index, own.size()));
      }
    }
    Values.limit(own.size());
    return null;
  }

  private static int position(List<?> list, Arguments given) {
    int index = Values.indexOf(list, given.required(0, "value"));
    if (index < 0) {
      throw new Failure(Values.literal(given.required(0, "value")) + " is not in the list");
    }
    return index;
  }

  private static Failure shared() {
    return new Failure("a template cannot change the site's data", "change a .copy() of it");
  }

  static Object slice(@Nullable Object value, Arguments given) {
    if (value instanceof Undefined undefined) {
      return undefined.pass();
    }
    List<@Nullable Object> items = Values.items(value);
    int step = given.whole(2, "step", 1);
    if (step == 0) {
      throw new Failure("the step of a slice cannot be zero");
    }
    int shift = step < 0 ? -1 : 0;
    int size = items.size();
    int stop = bound(given.get(1, "stop", null), step < 0 ? -1 : size, size, shift);
    List<@Nullable Object> part = new Owned.Items(List.of());
    for (long i = bound(given.get(0, "start", null), step < 0 ? size - 1 : 0, size, shift);
        step < 0 ? i > stop : i < stop;
        i += step) {
      part.add(items.get((int) i));
    }
    return value instanceof String
        ? TextMethods.join("", part)
        : value instanceof Tuple ? new Tuple(part) : part;
  }

  /** Returns an index within a list, or within one step before it if {@code shift} is -1. */
  private static int bound(@Nullable Object written, int usual, int size, int shift) {
    if (written == null) {
      return usual;
    }
    int index = Values.index(written);
    return Math.max(shift, Math.min(size + shift, index < 0 ? index + size : index));
  }
}
