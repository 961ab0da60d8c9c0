package dev.frontis.liquid;

import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Two values and an operator. */
record Comparison(Expression left, String operator, Expression right) implements Expression {
  static Expression of(Expression left, String operator, Expression right) {
    return new Comparison(
        asksIfSet(right) ? Lookup.optional(left) : left,
        operator,
        asksIfSet(left) ? Lookup.optional(right) : right);
  }

  private static boolean asksIfSet(Expression value) {
    return value instanceof Keyword
        || (value instanceof Literal literal
            && (literal.value == null || literal.value instanceof Boolean));
  }

  @Override
  public Object evaluate(Context context) {
    return test(context);
  }

  @Override
  public boolean test(Context context) {
    Object a = left.evaluate(context);
    Object b = right.evaluate(context);
    return switch (operator) {
      case "==" -> equal(a, b);
      case "!=", "<>" -> !equal(a, b);
      case "contains" -> contains(a, b);
      case "<" -> isOrdered(a, b) && order(a, b) < 0;
      case "<=" -> isOrdered(a, b) && order(a, b) <= 0;
      case ">" -> isOrdered(a, b) && order(a, b) > 0;
      case ">=" -> isOrdered(a, b) && order(a, b) >= 0;
      default ->
          throw new LiquidException(
              "unknown operator '" + operator + "'",
              "The operators are ==, !=, <, <=, >, >=, contains, and, or.");
    };
  }

  private boolean equal(@Nullable Object a, @Nullable Object b) {
    if (left instanceof Keyword keyword) {
      return !(right instanceof Keyword) && keyword.matches(b);
    }
    return right instanceof Keyword keyword ? keyword.matches(a) : Values.equal(a, b);
  }

  private static boolean contains(@Nullable Object whole, @Nullable Object part) {
    if (!Values.isTruthy(part)) {
      return false;
    }
    if (whole instanceof String text) {
      return text.contains(Values.toText(part));
    }
    if (whole instanceof Range range) {
      return range.covers(part);
    }
    if (whole instanceof Collection<?> items) {
      for (Object item : items) {
        if (Values.equal(item, part)) {
          return true;
        }
      }
    }
    return whole instanceof Map<?, ?> map && map.containsKey(Values.toText(part));
  }

  private boolean isOrdered(@Nullable Object a, @Nullable Object b) {
    return hasOrder(a) && hasOrder(b) && !(left instanceof Keyword || right instanceof Keyword);
  }

  private static boolean hasOrder(@Nullable Object value) {
    return value instanceof String
        || value instanceof Temporal
        || (value instanceof Number number && !Numbers.isNaN(number));
  }

  private static int order(@Nullable Object a, @Nullable Object b) {
    Integer order = Values.compare(a, b);
    if (order == null) {
      throw new LiquidException(
          "cannot compare " + Inspector.describe(a) + " with " + Inspector.describe(b),
          "Give both the same type first: 'plus: 0' makes a number of text.");
    }
    return order;
  }
}
