package dev.frontis.liquid;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The whole numbers from one to another, inclusive, made on demand. */
final class Range extends AbstractList<Long> implements RandomAccess {
  private final long from;
  private final long to;

  Range(long from, long to) {
    if (to >= from && (double) to - from >= Integer.MAX_VALUE - 4096) {
      throw new LiquidException("the range " + from + ".." + to + " is too long");
    }
    this.from = from;
    this.to = to;
  }

  public boolean covers(@Nullable Object value) {
    return value instanceof Number number
        && Numbers.compare(from, number) <= 0
        && Numbers.compare(number, to) <= 0;
  }

  @Override
  public Long get(int index) {
    return from + Objects.checkIndex(index, size());
  }

  @Override
  public int size() {
    return to < from ? 0 : (int) (to - from + 1);
  }

  @Override
  public String toString() {
    return from + ".." + to;
  }
}
