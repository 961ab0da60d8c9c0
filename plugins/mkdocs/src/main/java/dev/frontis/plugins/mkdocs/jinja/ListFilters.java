package dev.frontis.plugins.mkdocs.jinja;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Jinja's filters for lists and dicts. */
record ListFilters(@Nullable Object value, Arguments given, Run run) {
  static @Nullable Object apply(String name, @Nullable Object value, Arguments given, Run run) {
    return new ListFilters(value, given, run).apply(name);
  }

  private @Nullable Object apply(String name) {
    return switch (name) {
      case "length", "count" -> (long) items().size();
      case "list" -> items();
      case "items" -> Values.pairs(value);
      case "first" -> Members.get(items(), 0L, run);
      case "last" -> Members.get(items(), -1L, run);
      // The same site must give the same pages, so chance is left out.
      case "random" -> Members.get(items(), (long) items().size() / 2, run);
      case "reverse" -> value instanceof String text ? TextMethods.reverse(text) : reversed();
      case "join" -> TextMethods.join(given.text(0, "d", ""), picked(1));
      case "sum" -> sum();
      case "sort" -> sorted(items(), attribute(2), flag(1), given.flag(0, "reverse", false));
      case "min" -> Members.get(sorted(items(), attribute(1), flag(0), false), 0L, run);
      case "max" -> Members.get(sorted(items(), attribute(1), flag(0), true), 0L, run);
      case "dictsort" ->
          sorted(
              Values.pairs(value),
              given.text(1, "by", "key").equals("value") ? "1" : "0",
              flag(0),
              given.flag(2, "reverse", false));
      case "unique" -> unique();
      case "groupby" -> groups();
      case "map" -> mapped();
      case "select", "reject", "selectattr", "rejectattr" -> selected(name);
      case "batch" -> batches();
      case "slice" -> columns();
      default -> throw new Failure("there is no filter \"" + name + "\"");
    };
  }

  private List<@Nullable Object> items() {
    return Values.items(value);
  }

  private @Nullable Object attribute(int position) {
    return given.get(position, "attribute", null);
  }

  private boolean flag(int position) {
    return given.flag(position, "case_sensitive", false);
  }

  private List<@Nullable Object> reversed() {
    List<@Nullable Object> items = items();
    Collections.reverse(items);
    return items;
  }

  private List<@Nullable Object> picked(int position) {
    List<@Nullable Object> items = items();
    items.replaceAll(item -> Members.path(item, attribute(position), run));
    return items;
  }

  private @Nullable Object sum() {
    Object total = given.get(1, "start", 0L);
    for (Object item : picked(0)) {
      total = Arithmetic.apply("+", total, item);
    }
    return total;
  }

  /** Returns what an item is ordered by. The attribute may be several, with commas. */
  private List<@Nullable Object> key(
      @Nullable Object item, @Nullable Object attribute, boolean keepsCase) {
    List<@Nullable Object> key = new ArrayList<>();
    for (String path : Values.text(attribute).split(",", -1)) {
      Object part = attribute == null ? item : Members.path(item, path, run);
      key.add(part instanceof String text && !keepsCase ? text.toLowerCase(Locale.ROOT) : part);
    }
    return key;
  }

  private List<@Nullable Object> sorted(
      List<@Nullable Object> items, @Nullable Object attribute, boolean keepsCase, boolean down) {
    items.sort(
        (a, b) ->
            Values.compare(
                key(down ? b : a, attribute, keepsCase), key(down ? a : b, attribute, keepsCase)));
    return items;
  }

  private List<@Nullable Object> unique() {
    Set<Object> seen = new HashSet<>();
    List<@Nullable Object> items = new Owned.Items(List.of());
    for (Object item : items()) {
      if (seen.add(key(item, attribute(1), flag(0)))) {
        items.add(item);
      }
    }
    return items;
  }

  private @Nullable Object orDefault(@Nullable Object found, int position) {
    return found instanceof Undefined ? given.get(position, "default", found) : found;
  }

  private List<@Nullable Object> groups() {
    List<@Nullable Object> keyed = items();
    keyed.replaceAll(item -> Tuple.of(orDefault(Members.path(item, attribute(0), run), 1), item));
    List<@Nullable Object> groups = new Owned.Items(List.of());
    List<@Nullable Object> members = new ArrayList<>();
    Object last = null;
    for (Object pair : sorted(keyed, "0", flag(2), false)) {
      if (!Values.same(last, key(pair, "0", flag(2)))) {
        last = key(pair, "0", flag(2));
        members = new ArrayList<>();
        groups.add(Tuple.of(Members.get(pair, 0L, run), members));
      }
      members.add(Members.get(pair, 1L, run));
    }
    return groups;
  }

  private List<@Nullable Object> mapped() {
    List<@Nullable Object> items = items();
    items.replaceAll(
        item ->
            given.positional().isEmpty()
                ? orDefault(Members.path(item, given.required(0, "attribute"), run), 1)
                : Filters.apply(given.text(0, "filter", ""), item, given.after(1), run));
    return items;
  }

  private List<@Nullable Object> selected(String name) {
    boolean byAttribute = name.endsWith("attr");
    Arguments test = given.after(byAttribute ? 1 : 0);
    List<@Nullable Object> items = items();
    items.removeIf(
        item -> {
          Object tested = byAttribute ? Members.path(item, attribute(0), run) : item;
          boolean passes =
              test.positional().isEmpty()
                  ? Values.isTrue(tested)
                  : Tests.apply(test.text(0, "test", ""), tested, test.after(1));
          return passes != name.startsWith("select");
        });
    return items;
  }

  private int count(String name) {
    int count = Math.max(1, Values.index(given.required(0, name)));
    Values.limit(count);
    return count;
  }

  private List<@Nullable Object> batches() {
    int size = count("linecount");
    List<@Nullable Object> items = items();
    List<@Nullable Object> batches = new ArrayList<>();
    for (int i = 0; i < items.size(); i += size) {
      batches.add(filled(items.subList(i, Math.min(items.size(), i + size)), size));
    }
    return batches;
  }

  private List<@Nullable Object> columns() {
    int count = count("slices");
    List<@Nullable Object> items = items();
    int least = items.size() / count;
    List<@Nullable Object> columns = new ArrayList<>();
    for (int i = 0, start = 0; i < count; i++) {
      int end = start + least + (i < items.size() % count ? 1 : 0);
      columns.add(filled(items.subList(start, end), least + 1));
      start = end;
    }
    return columns;
  }

  private List<@Nullable Object> filled(List<@Nullable Object> part, int size) {
    List<@Nullable Object> filled = new ArrayList<>(part);
    Object fill = given.get(1, "fill_with", null);
    while (fill != null && filled.size() < size) {
      filled.add(fill);
    }
    return filled;
  }
}
