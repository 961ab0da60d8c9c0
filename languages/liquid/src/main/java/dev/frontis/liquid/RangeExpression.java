package dev.frontis.liquid;

/** {@code (from..to)}. */
record RangeExpression(Expression from, Expression to) implements Expression {
  @Override
  public Object evaluate(Context context) {
    return new Range(
        Numbers.truncate(from.evaluate(context)), Numbers.truncate(to.evaluate(context)));
  }
}
