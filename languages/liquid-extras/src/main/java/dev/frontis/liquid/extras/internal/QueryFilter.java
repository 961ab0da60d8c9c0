package dev.frontis.liquid.extras.internal;

import dev.frontis.liquid.Arguments;
import dev.frontis.liquid.Context;
import dev.frontis.liquid.Drop;
import dev.frontis.liquid.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Filters that select, group and order the items of a collection. */
enum QueryFilter implements SiteFilter {
  WHERE,
  FIND,
  WHERE_EXP,
  FIND_EXP,
  GROUP_BY,
  GROUP_BY_EXP,
  SORT,
  /** The standard filter again, so that the lists it makes are remembered like the others. */
  REVERSE;

  @Override
  public @Nullable Object apply(
      @Nullable Object input, Arguments arguments, Context context, Shared shared) {
    return switch (this) {
      case WHERE, FIND -> where(input, arguments, shared);
      case WHERE_EXP, FIND_EXP, GROUP_BY_EXP ->
          byExpression(input, new ItemExpression(arguments, context), shared.memo());
      case GROUP_BY, SORT, REVERSE -> {
        arguments.expect(this == GROUP_BY ? 1 : 0, this == SORT ? 2 : this == GROUP_BY ? 1 : 0);
        Object question = Arrays.asList(this, Values.key(arguments.positional()));
        Object known = shared.memo().get(input, question);
        yield known != null
            ? known
            : shared
                .memo()
                .<@Nullable Object>answer(input, question, () -> rearrange(input, arguments));
      }
    };
  }

  private @Nullable Object rearrange(@Nullable Object input, Arguments arguments) {
    if (this == SORT) {
      return Sorter.sort(input, arguments);
    }
    if (this == REVERSE) {
      List<@Nullable Object> reversed = new ArrayList<>();
      addReversed(input == null ? List.of() : input, reversed);
      return reversed;
    }
    List<?> items = Items.entries(input);
    if (items == null) {
      return input;
    }
    List<@Nullable Object> names = new ArrayList<>();
    for (Object item : items) {
      names.add(Values.toText(Items.property(item, arguments.text(0))));
    }
    return groups(items, names);
  }

  private @Nullable Object where(@Nullable Object input, Arguments arguments, Shared shared) {
    arguments.expect(1, 2);
    Object value = arguments.get(1);
    if (!(input instanceof List || input instanceof Map)
        || !Values.isTruthy(arguments.get(0))
        || value instanceof List
        || (value instanceof Map && !(value instanceof Drop))) {
      return input;
    }
    return result(matching(input, arguments.text(0), target(arguments, shared.style()), shared));
  }

  /** Returns the items of a list or a map that {@link PropertyIndex} files under a target. */
  static List<?> matching(Object input, String property, Object target, Shared shared) {
    Object question = List.of(WHERE, property);
    Object known = shared.memo().get(input, question);
    if (known instanceof PropertyIndex index) {
      return index.matching(target);
    }
    List<?> items = Objects.requireNonNull(Items.values(input));
    if (known == null) {
      // An index pays only from the second question on, and many lists are made for one use.
      shared.memo().answer(input, question, () -> true);
      return PropertyIndex.scan(items, property, target);
    }
    PropertyIndex index =
        shared.memo().answer(input, question, () -> new PropertyIndex(items, property));
    return index.matching(target);
  }

  private static Object target(Arguments arguments, FilterStyle style) {
    if (arguments.get(1) == null) {
      return arguments.size() == 1 ? PropertyIndex.Special.TRUTHY : PropertyIndex.Special.NIL;
    }
    String text = Values.toText(Items.plain(arguments.get(1)));
    boolean meansEmpty = style.emptyByKeyword() ? arguments.isEmptyKeyword(1) : text.isEmpty();
    return meansEmpty ? PropertyIndex.Special.EMPTY : text;
  }

  private @Nullable Object byExpression(
      @Nullable Object input, ItemExpression expression, ListMemo memo) {
    Object question = ListMemo.isWorthwhile(input) ? expression.question(this) : null;
    if (question != null && memo.get(input, question) instanceof List<?> known) {
      return result(known);
    }
    List<?> items = this == GROUP_BY_EXP ? Items.entries(input) : Items.values(input);
    if (items == null) {
      return input;
    }
    Supplier<List<?>> work =
        () ->
            this == GROUP_BY_EXP
                ? groups(items, expression.evaluate(items))
                : expression.select(items, this == FIND_EXP ? 1 : Integer.MAX_VALUE);
    return result(question == null ? work.get() : memo.answer(input, question, work));
  }

  private @Nullable Object result(List<?> matches) {
    return this == FIND || this == FIND_EXP ? Values.property(matches, 0L) : matches;
  }

  private static List<Object> groups(List<?> items, List<@Nullable Object> names) {
    Map<Object, List<Integer>> members = new LinkedHashMap<>();
    for (int i = 0; i < items.size(); i++) {
      members.computeIfAbsent(Values.key(names.get(i)), name -> new ArrayList<>()).add(i);
    }
    List<Object> groups = new ArrayList<>();
    for (List<Integer> indexes : members.values()) {
      List<@Nullable Object> grouped = new ArrayList<>(indexes.size());
      for (int index : indexes) {
        grouped.add(items.get(index));
      }
      Map<String, @Nullable Object> group = new LinkedHashMap<>();
      group.put("name", names.get(indexes.get(0)));
      group.put("items", grouped);
      group.put("size", (long) grouped.size());
      groups.add(group);
    }
    return groups;
  }

  private static void addReversed(@Nullable Object value, List<@Nullable Object> reversed) {
    if (value instanceof List<?> list) {
      Values.checkSize((long) reversed.size() + list.size());
      for (int i = list.size() - 1; i >= 0; i--) {
        addReversed(list.get(i), reversed);
      }
    } else {
      reversed.add(value);
    }
  }
}
