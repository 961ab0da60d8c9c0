package dev.frontis.api;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** How fresh output is laid out. Immutable. */
public final class WriteStyle {
  /** One value a line, with keys in their own order. */
  public static final WriteStyle BLOCK = new WriteStyle(false, false);

  /** Nested lists and maps on the line of their key, with keys in their own order. */
  public static final WriteStyle INLINE = new WriteStyle(true, false);

  private final boolean inline;
  private final boolean sorted;

  private WriteStyle(boolean inline, boolean sorted) {
    this.inline = inline;
    this.sorted = sorted;
  }

  /** Returns this style with keys sorted at every depth. */
  public WriteStyle sorted() {
    return new WriteStyle(inline, true);
  }

  public boolean isInline() {
    return inline;
  }

  /** Returns the entries of {@code map} in the order in which this style writes them. */
  public Map<String, Object> order(Map<?, ?> map) {
    Map<String, Object> ordered = sorted ? new TreeMap<>() : new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      ordered.put(String.valueOf(entry.getKey()), entry.getValue());
    }
    return ordered;
  }
}
