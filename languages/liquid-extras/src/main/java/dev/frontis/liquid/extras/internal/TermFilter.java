package dev.frontis.liquid.extras.internal;

import dev.frontis.api.text.Loose;
import dev.frontis.liquid.Arguments;
import dev.frontis.liquid.Context;
import dev.frontis.liquid.Drop;
import dev.frontis.liquid.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The filters that look for a value, as they are in a site with taxonomies. There a page's terms
 * are a list even if it names only one, so a list stands for any of its items, and an empty one for
 * no value. Jekyll's {@code where} would answer a list with all of its input.
 */
enum TermFilter implements SiteFilter {
  WHERE,
  FIND,
  REJECT,
  HAS,
  FIND_INDEX,
  GROUP_BY;

  @Override
  public @Nullable Object apply(
      @Nullable Object input, Arguments arguments, Context context, Shared shared) {
    if (this == GROUP_BY) {
      return namedByTerm(
          QueryFilter.GROUP_BY.apply(input, arguments, context, shared), arguments.text(0));
    }
    arguments.expect(1, 2);
    boolean selects = this == WHERE || this == FIND;
    if (selects
        && (!(input instanceof List || input instanceof Map)
            || !Values.isTruthy(arguments.get(0)))) {
      return input;
    }
    Object all = selects || input instanceof List ? input : Loose.items(input);
    List<?> matches = matches(Objects.requireNonNull(all), arguments, shared);
    return switch (this) {
      case WHERE -> matches;
      case FIND -> matches.isEmpty() ? null : matches.get(0);
      case HAS -> !matches.isEmpty();
      case FIND_INDEX ->
          matches.isEmpty() ? null : (Object) (long) ((List<?>) all).indexOf(matches.get(0));
      default -> among(all, matches, false);
    };
  }

  /** A group of the pages with one term goes by that term, and not by the printed list. */
  private static @Nullable Object namedByTerm(@Nullable Object groups, String property) {
    if (!(groups instanceof List<?> list)) {
      return groups;
    }
    List<Object> named = new ArrayList<>();
    for (Object each : list) {
      Map<String, Object> group = new LinkedHashMap<>(Loose.map(each));
      Object first = Values.property(group.get("items"), 0L);
      if (Items.property(first, property) instanceof List<?> terms && terms.size() < 2) {
        group.put("name", String.join("", Loose.texts(terms)));
      }
      named.add(group);
    }
    return named;
  }

  private List<?> matches(Object all, Arguments arguments, Shared shared) {
    String property = arguments.text(0);
    Object value = arguments.get(1);
    if (value == null) {
      boolean asksForNil = arguments.size() == 2 && (this == WHERE || this == FIND);
      return QueryFilter.matching(
          all,
          property,
          asksForNil ? PropertyIndex.Special.UNSET : PropertyIndex.Special.SET,
          shared);
    }
    List<Object> wanted = Loose.items(value);
    if (wanted.size() < 2) {
      return matching(all, property, wanted.isEmpty() ? "" : wanted.get(0), shared);
    }
    List<Object> matches = new ArrayList<>();
    for (Object one : wanted) {
      matches.addAll(matching(all, property, one, shared));
    }
    return among(all, matches, true);
  }

  private static List<?> matching(Object all, String property, Object wanted, Shared shared) {
    if (!(wanted instanceof Map<?, ?> map) || wanted instanceof Drop) {
      String text = Values.toText(Items.plain(wanted));
      return QueryFilter.matching(
          all, property, text.isEmpty() ? PropertyIndex.Special.EMPTY : text, shared);
    }
    // A term of resource.taxonomies is a map too, and stands for its label.
    List<Object> matches = new ArrayList<>();
    for (Object item : Objects.requireNonNull(Items.values(all))) {
      for (Object own : Loose.items(Items.property(item, property))) {
        if (Values.equal(own, map) || Values.toText(own).equals(map.get("label"))) {
          matches.add(item);
          break;
        }
      }
    }
    return matches;
  }

  /** Returns, in their order, the items that are among the matches, or those that are not. */
  private static List<?> among(Object all, List<?> matches, boolean wanted) {
    Set<Object> found = Collections.newSetFromMap(new IdentityHashMap<>());
    found.addAll(matches);
    List<Object> kept = new ArrayList<>();
    for (Object item : Objects.requireNonNull(Items.values(all))) {
      if (found.contains(item) == wanted) {
        kept.add(item);
      }
    }
    return kept;
  }
}
