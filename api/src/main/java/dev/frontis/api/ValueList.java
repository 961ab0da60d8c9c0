package dev.frontis.api;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An immutable list of front matter values, whose items can know where they were written. */
public final class ValueList extends AbstractList<Object> implements RandomAccess {
  final List<Slot> slots;

  ValueList(List<Slot> slots) {
    this.slots = slots;
  }

  /** Returns a builder, for loaders that know the position of each item. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public @Nullable Object get(int index) {
    return slots.get(index).value;
  }

  @Override
  public int size() {
    return slots.size();
  }

  /** Gathers items in order. Not thread-safe. */
  public static final class Builder {
    private final List<Slot> slots = new ArrayList<>(4);

    private Builder() {}

    /** Adds an item; the arguments are as for {@link FrontMatter.Builder#put}. */
    public Builder add(
        @Nullable Object value, @Nullable Position position, @Nullable String written) {
      slots.add(new Slot("", Values.normalize(value), position, written));
      return this;
    }

    public ValueList build() {
      return new ValueList(List.copyOf(slots));
    }
  }
}
