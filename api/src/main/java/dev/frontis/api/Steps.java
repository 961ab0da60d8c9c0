package dev.frontis.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Breaks the change of a whole list or map into changes of its entries, so that those which stay
 * keep their comments and their spelling.
 */
final class Steps {
  /** Each step reads the block again, so a change with more of them is made in one piece. */
  private static final int MOST = 64;

  private interface Step {
    Edit on(FrontMatter old);
  }

  private record Move(List<String> list, int from, int to) implements Step {
    @Override
    public Edit on(FrontMatter old) {
      Slot slot = Objects.requireNonNull(KeyPaths.find(old, list));
      List<?> items = new ArrayList<>((List<?>) Objects.requireNonNull(slot.value));
      Collections.rotate(items.subList(to, from + 1), 1);
      FrontMatter result = new Change(list, false, Values.normalize(items)).on(old).result();
      return new Edit(child(list, to), false, result, OptionalInt.of(from));
    }
  }

  private record Change(List<String> path, boolean removal, @Nullable Object value)
      implements Step {
    @Override
    public Edit on(FrontMatter old) {
      Object result = removal ? KeyPaths.without(old, path, 0) : KeyPaths.with(old, path, 0, value);
      return new Edit(path, removal, (FrontMatter) Objects.requireNonNull(result));
    }
  }

  private final List<Step> steps = new ArrayList<>();

  private final boolean moving;

  private Steps(boolean moving) {
    this.moving = moving;
  }

  /** Makes an edit that sets a value, in the way that keeps most of those that work. */
  static Document apply(Document document, Edit whole) {
    Steps plan = new Steps(true);
    Document edited = plan.attempt(document, whole);
    if (edited == null && plan.steps.stream().anyMatch(Move.class::isInstance)) {
      edited = new Steps(false).attempt(document, whole);
    }
    return edited != null ? edited : Edits.edit(document, whole);
  }

  private @Nullable Document attempt(Document document, Edit whole) {
    Slot old = KeyPaths.find(document.frontMatter(), whole.path());
    Object wanted = whole.valueAt(whole.path().size());
    if (old == null || !split(whole.path(), old.value, wanted) || steps.size() > MOST) {
      return null;
    }
    try {
      Document edited = document;
      for (Step step : steps) {
        edited = Edits.edit(edited, step.on(edited.frontMatter()));
      }
      return edited;
    } catch (DiagnosticException notByItself) {
      return null; // A key that is merged in, for one, goes only with the map around it.
    }
  }

  /** Adds the steps from one value to another, or returns false if nothing of it would stay. */
  private boolean split(List<String> path, @Nullable Object old, @Nullable Object wanted) {
    if (old instanceof FrontMatter a && wanted instanceof FrontMatter b) {
      return splitMap(path, a, b);
    }
    return old instanceof List<?> a && wanted instanceof List<?> b && splitList(path, a, b);
  }

  private boolean splitMap(List<String> path, FrontMatter old, FrontMatter wanted) {
    if (Collections.disjoint(old.keySet(), wanted.keySet())) {
      return false;
    }
    for (Slot slot : wanted.slots.values()) {
      Slot before = old.slots.get(slot.key);
      if (before == null) {
        steps.add(new Change(child(path, slot.key), false, slot.value));
      } else {
        change(child(path, slot.key), before.value, slot.value);
      }
    }
    for (String key : old.keySet()) {
      if (!wanted.containsKey(key)) {
        steps.add(new Change(child(path, key), true, null));
      }
    }
    return true;
  }

  private boolean splitList(List<String> path, List<?> old, List<?> wanted) {
    if (staysInPlace(old, wanted)) {
      for (int i = 0; i < old.size(); i++) {
        change(child(path, i), old.get(i), wanted.get(i));
      }
      return true;
    }
    // Where in the wanted list each item belongs, in the order in which the text has them.
    List<Integer> places = new ArrayList<>();
    List<Step> removals = new ArrayList<>();
    boolean[] taken = new boolean[wanted.size()];
    int free = 0;
    for (int i = 0; i < old.size() && removals.size() <= MOST; i++) {
      int place = placeOf(old.get(i), wanted, taken, free);
      if (place < 0) {
        removals.add(new Change(child(path, places.size()), true, null));
        continue;
      }
      places.add(place);
      taken[place] = true;
      while (free < taken.length && taken[free]) {
        free++;
      }
    }
    if (places.isEmpty()) {
      return false;
    }
    steps.addAll(removals);
    for (int place = 0; place < wanted.size(); place++) {
      if (!taken[place]) {
        steps.add(new Change(child(path, places.size()), false, wanted.get(place)));
        places.add(place);
      }
    }
    for (int to = 0; to < places.size() && steps.size() <= MOST; to++) {
      if (places.get(to) != to) {
        int from = places.indexOf(to);
        steps.add(new Move(path, from, to));
        Collections.rotate(places.subList(to, from + 1), 1);
      }
    }
    return true;
  }

  /** Returns the first free place of an item, or -1. With no moves, it must be the next place. */
  private int placeOf(@Nullable Object item, List<?> wanted, boolean[] taken, int free) {
    int end = Math.min(wanted.size(), moving ? wanted.size() : free + 1);
    for (int place = free; place < end; place++) {
      if (!taken[place] && Objects.equals(item, wanted.get(place))) {
        return place;
      }
    }
    return -1;
  }

  /** An item that moved must not take over the comment of the one that stood there. */
  private static boolean staysInPlace(List<?> old, List<?> wanted) {
    if (old.size() != wanted.size()) {
      return false;
    }
    int changed = 0;
    for (int i = 0; i < old.size(); i++) {
      if (!Objects.equals(old.get(i), wanted.get(i))
          && (++changed > MOST || old.contains(wanted.get(i)))) {
        return false;
      }
    }
    return true;
  }

  private void change(List<String> path, @Nullable Object old, @Nullable Object wanted) {
    if (!Objects.equals(old, wanted) && !split(path, old, wanted)) {
      steps.add(new Change(path, false, wanted));
    }
  }

  private static List<String> child(List<String> path, Object step) {
    List<String> longer = new ArrayList<>(path);
    longer.add(step.toString());
    return longer;
  }
}
