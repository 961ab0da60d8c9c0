package dev.frontis.liquid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Arithmetic. Whole numbers stay whole; fractions are exact until the result is rounded. */
enum MathFilter implements Filter {
  PLUS(1, 1),
  MINUS(1, 1),
  TIMES(1, 1),
  DIVIDED_BY(1, 1),
  MODULO(1, 1),
  AT_LEAST(1, 1),
  AT_MOST(1, 1),
  ABS(0, 0),
  CEIL(0, 0),
  FLOOR(0, 0),
  ROUND(0, 1);

  private final int min;
  private final int max;

  MathFilter(int min, int max) {
    this.min = min;
    this.max = max;
  }

  @Override
  public Object apply(@Nullable Object input, Arguments arguments, Context context) {
    arguments.expect(min, max);
    Number a = Numbers.of(input);
    Number b = Numbers.of(arguments.get(0));
    return switch (this) {
      case AT_LEAST -> result(Numbers.compare(a, b) < 0 ? b : a);
      case AT_MOST -> result(Numbers.compare(a, b) > 0 ? b : a);
      case ABS -> result(Numbers.compare(a, 0L) < 0 ? MINUS.compute(0L, a) : a);
      case CEIL -> round(a, 0, RoundingMode.CEILING);
      case FLOOR -> round(a, 0, RoundingMode.FLOOR);
      case ROUND -> round(a, Numbers.truncate(b), RoundingMode.HALF_UP);
      default -> result(compute(a, b));
    };
  }

  static Number result(Number exact) {
    return exact instanceof BigDecimal decimal
        ? Numbers.decimal(Double.parseDouble(decimal.toString()))
        : exact;
  }

  Number compute(Number a, Number b) {
    if (a instanceof Long x && b instanceof Long y && x == x.intValue() && y == y.intValue()) {
      return small(x, y);
    }
    if (!Numbers.isFinite(a) || !Numbers.isFinite(b)) {
      return Numbers.decimal(infinite(a.doubleValue(), b.doubleValue()));
    }
    boolean whole = Numbers.isWhole(a) && Numbers.isWhole(b);
    BigDecimal x = Numbers.exact(a);
    BigDecimal y = Numbers.exact(b);
    if (this == DIVIDED_BY && !whole && y.signum() == 0 && x.signum() != 0) {
      return x.signum() * Double.POSITIVE_INFINITY;
    }
    checkDivisor(y.signum());
    BigDecimal value =
        switch (this) {
          case PLUS -> x.add(y);
          case MINUS -> x.subtract(y);
          case TIMES -> x.multiply(y);
          case MODULO -> x.subtract(x.divide(y, 0, RoundingMode.FLOOR).multiply(y));
          default ->
              whole ? x.divide(y, 0, RoundingMode.FLOOR) : x.divide(y, MathContext.DECIMAL128);
        };
    return whole ? Numbers.narrow(value.toBigInteger()) : value;
  }

  /** Both fit an int, so nothing can overflow. */
  private long small(long x, long y) {
    checkDivisor(y);
    return switch (this) {
      case PLUS -> x + y;
      case MINUS -> x - y;
      case TIMES -> x * y;
      case MODULO -> Math.floorMod(x, y);
      default -> Math.floorDiv(x, y);
    };
  }

  private double infinite(double x, double y) {
    return switch (this) {
      case PLUS -> x + y;
      case MINUS -> x - y;
      case TIMES -> x * y;
      case MODULO -> x % y;
      default -> x / y;
    };
  }

  private void checkDivisor(long divisor) {
    if (divisor == 0 && (this == DIVIDED_BY || this == MODULO)) {
      throw new LiquidException("division by zero", "Nil, and text that is no number, count as 0.");
    }
  }

  private static Number round(Number number, long places, RoundingMode mode) {
    if (!Numbers.isFinite(number)) {
      throw new LiquidException("cannot round " + number);
    }
    if (Numbers.isWhole(number) && places >= 0) {
      return number;
    }
    int scale = (int) Math.max(-400, Math.min(places, 400));
    BigDecimal rounded = Numbers.exact(number).setScale(scale, mode);
    return places > 0 ? result(rounded) : Numbers.narrow(rounded.toBigInteger());
  }
}
