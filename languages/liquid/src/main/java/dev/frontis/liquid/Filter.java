package dev.frontis.liquid;

import org.jspecify.annotations.Nullable;

/** A function that a template calls with {@code input | name: arguments}. Must be thread-safe. */
@FunctionalInterface
public interface Filter {
  /** Returns the result, without changing the input. Null is Liquid's nil. */
  @Nullable Object apply(@Nullable Object input, Arguments arguments, Context context);
}
