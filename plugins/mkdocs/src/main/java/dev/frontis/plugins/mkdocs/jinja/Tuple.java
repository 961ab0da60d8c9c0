package dev.frontis.plugins.mkdocs.jinja;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list that is written in round brackets. */
final class Tuple extends AbstractList<@Nullable Object> {
  private final List<? extends @Nullable Object> items;

  Tuple(List<? extends @Nullable Object> items) {
    this.items = items;
  }

  static Tuple of(@Nullable Object first, @Nullable Object second) {
    return new Tuple(Arrays.<@Nullable Object>asList(first, second));
  }

  @Override
  public @Nullable Object get(int index) {
    return items.get(index);
  }

  @Override
  public int size() {
    return items.size();
  }
}
