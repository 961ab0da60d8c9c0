package dev.frontis.api.internal.format;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints maps and lists as JSON. A subclass says how each key and each other value is spelled. */
public abstract class JsonPrinter {
  /** Where white space goes. */
  public enum Layout {
    COMPACT,
    /** One line, with a space after each comma and colon. */
    SPACED,
    INDENTED
  }

  private final StringBuilder out = new StringBuilder();
  private final Layout layout;

  protected JsonPrinter(Layout layout) {
    this.layout = layout;
  }

  /** Returns the JSON of a key, given as a string, or of a value that is no map and no list. */
  protected abstract String scalar(Object value);

  /** Returns the members of a map in the order in which to print them. */
  protected Map<?, ?> members(Map<?, ?> map) {
    return map;
  }

  /** Prints one value. A printer is used once. */
  public final String print(@Nullable Object value) {
    value(value, 0);
    return out.toString();
  }

  private void value(@Nullable Object value, int depth) {
    int count = 0;
    if (value instanceof Map<?, ?> map) {
      out.append('{');
      for (Map.Entry<?, ?> entry : members(map).entrySet()) {
        separate(count++, depth + 1);
        out.append(scalar(String.valueOf(entry.getKey())));
        out.append(layout == Layout.COMPACT ? ":" : ": ");
        value(entry.getValue(), depth + 1);
      }
      close('}', count, depth);
    } else if (value instanceof List<?> list) {
      out.append('[');
      for (Object item : list) {
        separate(count++, depth + 1);
        value(item, depth + 1);
      }
      close(']', count, depth);
    } else {
      out.append(value == null ? "null" : scalar(value));
    }
  }

  private void separate(int index, int depth) {
    if (index > 0) {
      out.append(layout == Layout.SPACED ? ", " : ",");
    }
    newLine(depth);
  }

  private void close(char bracket, int count, int depth) {
    if (count > 0) {
      newLine(depth);
    }
    out.append(bracket);
  }

  private void newLine(int depth) {
    if (layout == Layout.INDENTED) {
      out.append('\n').append("  ".repeat(depth));
    }
  }
}
