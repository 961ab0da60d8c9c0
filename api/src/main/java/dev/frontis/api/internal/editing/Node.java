package dev.frontis.api.internal.editing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a value stands in its text, so that an edit can touch nothing else. */
public final class Node {
  /** An alias counts as a scalar: it has no parts that could be edited. */
  public enum Kind {
    SCALAR,
    MAP,
    LIST
  }

  /** The key, or the index of a list item. */
  public final String key;

  /** Where the entry starts: at its key, its dash, or else its value. */
  public final int start;

  public final List<Node> children = new ArrayList<>();
  public Kind kind = Kind.SCALAR;

  /** Whether the children stand between commas. */
  public boolean flow;

  public int valueStart;
  public int valueEnd;

  public Node(String key, int start) {
    this.key = key;
    this.start = start;
  }

  /** Returns the child that a step names; of duplicates the last, which is the one that counts. */
  public @Nullable Node child(String step) {
    for (int i = children.size() - 1; i >= 0; i--) {
      if (children.get(i).key.equals(step)) {
        return children.get(i);
      }
    }
    return null;
  }
}
