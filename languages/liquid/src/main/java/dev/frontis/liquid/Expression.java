package dev.frontis.liquid;

import org.jspecify.annotations.Nullable;

/** A compiled value, filter chain or condition. Thread-safe. */
@FunctionalInterface
public interface Expression {
  /** Returns the value; null is Liquid's nil. */
  @Nullable Object evaluate(Context context);

  /** Returns whether the value is neither nil nor false. */
  default boolean test(Context context) {
    return Values.isTruthy(evaluate(context));
  }
}
