package dev.frontis.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A key or list item, with what is known of its source. A line of 0 is not known. */
final class Slot implements Map.Entry<String, Object> {
  final String key;
  final @Nullable Object value;
  final int line;
  final int column;
  final @Nullable String written;

  /** Whether it was read from a file, even if from a line that is not known. */
  private final boolean placed;

  /** The file that the position is in, or "" if whoever reads the value must know that. */
  final String file;

  Slot(String key, @Nullable Object value, @Nullable Position position, @Nullable String written) {
    this(key, value, position, written, "");
  }

  private Slot(
      String key,
      @Nullable Object value,
      @Nullable Position position,
      @Nullable String written,
      String file) {
    this.file = file;
    this.placed = position != null;
    this.key = key;
    this.value = value;
    this.line = position == null ? 0 : position.line();
    this.column = position == null ? 0 : position.column();
    this.written = value instanceof String ? null : written;
  }

  Slot(String key, @Nullable Object value) {
    this(key, value, null, null);
  }

  @Nullable Position position() {
    return placed ? new Position(line, column) : null;
  }

  Slot holding(@Nullable Object other) {
    return new Slot(key, other, position(), null, file);
  }

  /** Returns this and all within it, placed in a file. */
  Slot in(String name) {
    Object inner = value instanceof FrontMatter map ? map.in(name) : value;
    if (value instanceof ValueList list) {
      List<Slot> items = new ArrayList<>();
      for (Slot item : list.slots) {
        items.add(item.in(name));
      }
      inner = new ValueList(items);
    }
    return new Slot(key, inner, position(), written, name);
  }

  Diagnostic place(Diagnostic problem) {
    return (file.isEmpty() ? problem : problem.in(file)).at(line, column);
  }

  /** Returns a scalar as it was written, or null for null, a list or a map. */
  @Nullable String text() {
    if (value == null || value instanceof Map || value instanceof List) {
      return null;
    }
    return written != null ? written : Values.text(value);
  }

  @Override
  public String getKey() {
    return key;
  }

  @Override
  public @Nullable Object getValue() {
    return value;
  }

  @Override
  public Object setValue(Object other) {
    throw new UnsupportedOperationException("front matter is immutable");
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Map.Entry<?, ?> that
        && key.equals(that.getKey())
        && Objects.equals(value, that.getValue());
  }

  @Override
  public int hashCode() {
    return key.hashCode() ^ Objects.hashCode(value);
  }

  @Override
  public String toString() {
    return key + "=" + value;
  }
}
