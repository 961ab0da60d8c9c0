package dev.frontis.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Breaks the change of a whole list or map into changes of its entries, so that those which stay
 * keep their comments and their spelling.
 */
final class Steps {
  /** Each step reads the block again, so a change with more of them is made in one piece. */
  private static final int MOST = 64;

  private record Step(List<String> path, boolean removal, @Nullable Object value) {
    Edit on(FrontMatter old) {
      Object result = removal ? KeyPaths.without(old, path, 0) : KeyPaths.with(old, path, 0, value);
      return new Edit(path, removal, (FrontMatter) Objects.requireNonNull(result));
    }
  }

  private final List<Step> steps = new ArrayList<>();

  private Steps() {}

  /** Makes an edit that sets a value. */
  static Document apply(Document document, Edit whole) {
    Slot old = KeyPaths.find(document.frontMatter(), whole.path());
    Steps plan = new Steps();
    Object wanted = whole.valueAt(whole.path().size());
    if (old == null || !plan.split(whole.path(), old.value, wanted) || plan.steps.size() > MOST) {
      return Edits.edit(document, whole);
    }
    try {
      Document edited = document;
      for (Step step : plan.steps) {
        edited = Edits.edit(edited, step.on(edited.frontMatter()));
      }
      return edited;
    } catch (DiagnosticException notByItself) {
      // A key that is merged in, for one, goes only with the map around it.
      return Edits.edit(document, whole);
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
        steps.add(new Step(child(path, slot.key), false, slot.value));
      } else {
        change(child(path, slot.key), before.value, slot.value);
      }
    }
    for (String key : old.keySet()) {
      if (!wanted.containsKey(key)) {
        steps.add(new Step(child(path, key), true, null));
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
    List<Step> removals = new ArrayList<>();
    int kept = 0;
    for (int i = 0; i < old.size(); i++) {
      if (kept < wanted.size() && Objects.equals(old.get(i), wanted.get(kept))) {
        kept++;
      } else {
        removals.add(new Step(child(path, kept), true, null));
      }
    }
    if (kept == 0) {
      return false;
    }
    steps.addAll(removals);
    for (int i = kept; i < wanted.size(); i++) {
      steps.add(new Step(child(path, i), false, wanted.get(i)));
    }
    return true;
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
      steps.add(new Step(path, false, wanted));
    }
  }

  private static List<String> child(List<String> path, Object step) {
    List<String> longer = new ArrayList<>(path);
    longer.add(step.toString());
    return longer;
  }
}
