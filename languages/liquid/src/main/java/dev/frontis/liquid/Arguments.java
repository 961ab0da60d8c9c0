package dev.frontis.liquid;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The evaluated arguments of one call of a {@link Filter}. */
public final class Arguments {
  private final String filter;
  private final Expression[] written;
  private final @Nullable Object[] values;
  private final Map<String, @Nullable Object> named;

  Arguments(
      String filter,
      Expression[] written,
      @Nullable Object[] values,
      Map<String, @Nullable Object> named) {
    this.filter = filter;
    this.written = written;
    this.values = values;
    this.named = named;
  }

  /** Returns the number of positional arguments. */
  public int size() {
    return values.length;
  }

  /** Returns a positional argument, from 0; null if it is nil or was not given. */
  public @Nullable Object get(int index) {
    return index < values.length ? values[index] : null;
  }

  /** Returns a positional argument as text; empty if it is nil or was not given. */
  public String text(int index) {
    return Values.toText(get(index));
  }

  /** Returns a positional argument as text, or the fallback if it was not given. */
  public String text(int index, String fallback) {
    return index < values.length ? text(index) : fallback;
  }

  /** Tells the words {@code empty} and {@code blank} from the empty string that is their value. */
  public boolean isEmptyKeyword(int index) {
    return index < written.length && written[index] instanceof Keyword;
  }

  /** Returns the positional arguments, unmodifiable. */
  public List<@Nullable Object> positional() {
    return Collections.unmodifiableList(Arrays.asList(values));
  }

  /** Returns the {@code name: value} arguments in order, unmodifiable. */
  public Map<String, @Nullable Object> named() {
    return named;
  }

  /**
   * Checks the number of arguments. The named ones together count as one optional argument.
   *
   * @throws LiquidException if there are too few or too many
   */
  public void expect(int min, int max) {
    if (values.length >= min && values.length + (named.isEmpty() ? 0 : 1) <= max) {
      return;
    }
    String wanted = min == max ? String.valueOf(min) : min + " to " + max;
    throw new LiquidException(
        "the filter '"
            + filter
            + "' takes "
            + wanted
            + (wanted.equals("1") ? " argument" : " arguments")
            + ", not "
            + values.length
            + (named.isEmpty() ? "" : " and the named " + named.keySet()),
        "Arguments follow a colon and are separated by commas: {{ text | replace: 'a', 'b' }}");
  }
}
