package dev.frontis.api;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * One key set or removed, or one item moved, as a {@link WritingLoader} is asked to carry it out.
 * Immutable.
 */
public final class Edit {
  private final List<String> path;
  private final boolean removal;
  private final FrontMatter result;
  private final OptionalInt movedFrom;

  Edit(List<String> path, boolean removal, FrontMatter result) {
    this(path, removal, result, OptionalInt.empty());
  }

  Edit(List<String> path, boolean removal, FrontMatter result, OptionalInt movedFrom) {
    this.movedFrom = movedFrom;
    this.path = List.copyOf(path);
    this.removal = removal;
    this.result = result;
  }

  /** Returns the keys and list indexes that lead to the value; there is at least one. */
  public List<String> path() {
    return path;
  }

  /** Returns whether the value, which is then present, is removed rather than set. */
  public boolean isRemoval() {
    return removal;
  }

  /**
   * Returns, if the path ends at the index to which a list's item moves, the greater index that the
   * item has now. A loader need not look at this: if its text does not read as {@link #result}, it
   * is asked for removals and additions instead, which lose the comments of the items that move.
   */
  public OptionalInt movedFrom() {
    return movedFrom;
  }

  /** Returns all of the front matter as it must read afterwards. */
  public FrontMatter result() {
    return result;
  }

  /** Returns what the first {@code steps} of the path lead to in {@link #result}, or null. */
  public @Nullable Object valueAt(int steps) {
    Slot slot = KeyPaths.find(result, path.subList(0, steps));
    return steps == 0 ? result : slot == null ? null : slot.value;
  }
}
