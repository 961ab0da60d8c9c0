package dev.frontis.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One key set or removed, as a {@link WritingLoader} is asked to carry it out. Immutable. */
public final class Edit {
  private final List<String> path;
  private final boolean removal;
  private final FrontMatter result;

  Edit(List<String> path, boolean removal, FrontMatter result) {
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
