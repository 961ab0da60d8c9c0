package dev.frontis.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows and rebuilds dotted paths through maps and lists. */
final class KeyPaths {
  private KeyPaths() {}

  /** Returns the steps of {@code path}; a key of {@code root} that is spelled so is one step. */
  static List<String> split(FrontMatter root, String path) {
    if (path.indexOf('.') < 0 || root.containsKey(path)) {
      return List.of(path);
    }
    List<String> steps = new ArrayList<>();
    StringBuilder step = new StringBuilder();
    for (int i = 0; i < path.length(); i++) {
      if (path.startsWith("\\.", i)) {
        step.append(path.charAt(++i));
      } else if (path.charAt(i) == '.') {
        steps.add(step.toString());
        step.setLength(0);
      } else {
        step.append(path.charAt(i));
      }
    }
    steps.add(step.toString());
    return steps;
  }

  static @Nullable Slot find(FrontMatter root, List<String> steps) {
    Object parent = root;
    Slot slot = null;
    for (String step : steps) {
      slot = child(parent, step);
      if (slot == null) {
        return null;
      }
      parent = slot.value;
    }
    return slot;
  }

  private static @Nullable Slot child(@Nullable Object parent, String step) {
    if (parent instanceof ValueList list) {
      int index = index(step);
      return index >= 0 && index < list.size() ? list.slots.get(index) : null;
    }
    return parent instanceof FrontMatter map ? map.slots.get(step) : null;
  }

  private static int index(String step) {
    for (int i = 0; i < step.length(); i++) {
      if (step.charAt(i) < '0' || step.charAt(i) > '9') {
        return -1;
      }
    }
    return step.isEmpty() || step.length() > 9 ? -1 : Integer.parseInt(step);
  }

  static Object with(
      @Nullable Object parent, List<String> steps, int depth, @Nullable Object value) {
    if (depth >= Limits.DEPTH) {
      throw new DiagnosticException(Limits.tooDeep());
    }
    String step = steps.get(depth);
    if (parent == null && step.equals("0")) {
      // Else tags.0 would give a list to the pages that have tags, and a map to the rest.
      return with(new ValueList(List.of()), steps, depth, value);
    }
    boolean fits =
        parent instanceof ValueList list
            ? index(step) >= 0 && index(step) <= list.size()
            : parent == null || parent instanceof FrontMatter;
    if (!fits) {
      throw blocked(parent, steps, depth);
    }
    Slot old = child(parent, step);
    Object inner =
        depth + 1 == steps.size()
            ? value
            : with(old == null ? null : old.value, steps, depth + 1, value);
    return replace(parent, step, old == null ? new Slot(step, inner) : old.holding(inner));
  }

  private static DiagnosticException blocked(
      @Nullable Object parent, List<String> steps, int depth) {
    String above = String.join(".", steps.subList(0, depth));
    String hint =
        parent instanceof List<?> list
            ? "name an item by a number from 0 to " + list.size() + "; the last adds one"
            : "remove \"" + above + "\" first";
    String path = String.join(".", steps);
    return new DiagnosticException(
        Diagnostic.error(
                "cannot set \"" + path + "\": \"" + above + "\" is " + Values.describe(parent))
            .withHint(hint));
  }

  static @Nullable Object without(@Nullable Object parent, List<String> steps, int depth) {
    String step = steps.get(depth);
    Slot old = child(parent, step);
    if (old == null) {
      return parent;
    }
    boolean last = depth + 1 == steps.size();
    return replace(parent, step, last ? null : old.holding(without(old.value, steps, depth + 1)));
  }

  private static Object replace(@Nullable Object parent, String step, @Nullable Slot slot) {
    if (parent instanceof ValueList list) {
      List<Slot> slots = new ArrayList<>(list.slots);
      int index = index(step);
      if (index < slots.size()) {
        slots.remove(index);
      }
      if (slot != null) {
        slots.add(index, slot);
      }
      return new ValueList(slots);
    }
    Map<String, Slot> slots =
        parent instanceof FrontMatter map ? new LinkedHashMap<>(map.slots) : new LinkedHashMap<>();
    if (slot == null) {
      slots.remove(step);
    } else {
      slots.put(step, slot);
    }
    return new FrontMatter(slots);
  }
}
