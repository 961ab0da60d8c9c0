package dev.frontis.liquid;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Converts, compares and prints numbers. */
final class Numbers {
  /** The most digits that a number may have, so that no arithmetic takes long. */
  static final int MAX_DIGITS = 10_000;

  private Numbers() {}

  static boolean isWhole(Number number) {
    return number instanceof Long
        || number instanceof Integer
        || number instanceof BigInteger
        || number instanceof Short
        || number instanceof Byte;
  }

  static boolean isNaN(Number number) {
    return !isFinite(number) && Double.isNaN(number.doubleValue());
  }

  static boolean isFinite(Number number) {
    return !(number instanceof Double || number instanceof Float)
        || Double.isFinite(number.doubleValue());
  }

  /** See {@link Values#toNumber}. */
  static Number of(@Nullable Object value) {
    if (value instanceof Long number) {
      return number;
    }
    if (value instanceof BigInteger big) {
      return narrow(big);
    }
    if (value instanceof Number number) {
      if (isWhole(number)) {
        return number.longValue();
      }
      return isFinite(number) ? exact(number) : Double.valueOf(number.doubleValue());
    }
    if (!(value instanceof String written)) {
      return 0L;
    }
    String text = Text.strip(written);
    int start = text.startsWith("-") ? 1 : 0;
    int dot = Text.skipDigits(text, start);
    boolean isDecimal =
        dot > start
            && text.startsWith(".", dot)
            && dot + 1 < text.length()
            && Text.skipDigits(text, dot + 1) == text.length();
    if (isDecimal) {
      checkDigits(text.length());
      return new BigDecimal(text);
    }
    return leadingInteger(text);
  }

  /** Returns the whole number that the text starts with, or 0. Underscores may group digits. */
  static Number leadingInteger(String text) {
    int i = Text.skipSpace(text, 0, text.length());
    StringBuilder digits = new StringBuilder(text.startsWith("-", i) ? "-0" : "0");
    i += text.startsWith("-", i) || text.startsWith("+", i) ? 1 : 0;
    for (int end = Text.skipDigits(text, i); end > i; end = Text.skipDigits(text, i)) {
      digits.append(text, i, end);
      if (!text.startsWith("_", end)) {
        break;
      }
      i = end + 1;
    }
    if (digits.length() <= 18) {
      return Long.parseLong(digits, 0, digits.length(), 10);
    }
    checkDigits(digits.length());
    return narrow(new BigInteger(digits.toString()));
  }

  /** See {@link Values#toInteger}. */
  static long exactInteger(@Nullable Object value) {
    if (value instanceof Number number && isWhole(number)) {
      return truncate(number);
    }
    if (value instanceof String written) {
      String text = Text.strip(written);
      int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
      if (start < text.length() && Text.skipDigits(text, start) == text.length()) {
        return truncate(text);
      }
    }
    throw new LiquidException("expected a whole number but found " + Inspector.describe(value));
  }

  /** Returns the whole part of a number or of text, as the nearest {@code long}; 0 for nil. */
  static long truncate(@Nullable Object value) {
    if (value != null && !(value instanceof Number || value instanceof String)) {
      throw new LiquidException("expected a number but found " + Inspector.describe(value));
    }
    Number number = of(value);
    return number instanceof Long ? number.longValue() : (long) number.doubleValue();
  }

  static Number narrow(BigInteger value) {
    checkDigits(value.bitLength() * 3L / 10);
    return value.bitLength() < Long.SIZE ? Long.valueOf(value.longValue()) : value;
  }

  /** Returns a finite number as a decimal. */
  static BigDecimal exact(Number number) {
    if (number instanceof BigDecimal decimal) {
      checkDigits(Math.abs((long) decimal.scale()));
      return decimal;
    }
    if (number instanceof BigInteger big) {
      return new BigDecimal(big);
    }
    return isWhole(number)
        ? BigDecimal.valueOf(number.longValue())
        : shortest(number.doubleValue());
  }

  /**
   * Returns the value of a computed fraction: a decimal that prints as Ruby's float would, or the
   * double itself where Ruby would print an exponent.
   */
  static Number decimal(double value) {
    double size = Math.abs(value);
    if (value != 0 && !(size >= 1e-4 && size < 1e16)) {
      return value;
    }
    BigDecimal digits = shortest(value);
    return digits.scale() < 1 ? digits.setScale(1, RoundingMode.UNNECESSARY) : digits;
  }

  static int compare(Number a, Number b) {
    if (a instanceof Long x && b instanceof Long y) {
      return Long.compare(x, y);
    }
    if (isFinite(a) && isFinite(b)) {
      return exact(a).compareTo(exact(b));
    }
    return Double.compare(isFinite(a) ? 0 : a.doubleValue(), isFinite(b) ? 0 : b.doubleValue());
  }

  static String text(Number number) {
    if (number instanceof BigDecimal decimal) {
      return Math.abs((long) decimal.scale()) > 400 ? decimal.toString() : decimal.toPlainString();
    }
    if (isWhole(number) || !isFinite(number)) {
      return number.toString();
    }
    if (decimal(number.doubleValue()) instanceof BigDecimal plain) {
      return plain.toPlainString();
    }
    BigDecimal value = shortest(number.doubleValue());
    String digits = value.unscaledValue().abs().toString();
    int exponent = value.precision() - value.scale() - 1;
    return (value.signum() < 0 ? "-" : "")
        + digits.charAt(0)
        + "."
        + (digits.length() > 1 ? digits.substring(1) : "0")
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  /** Double.toString gives needless digits before Java 19, and output must not depend on that. */
  private static BigDecimal shortest(double value) {
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 15; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (digits == 17 || Double.parseDouble(rounded.toString()) == value) {
        return rounded.stripTrailingZeros();
      }
    }
  }

  private static void checkDigits(long digits) {
    if (digits > MAX_DIGITS) {
      throw new LiquidException("the number has more than " + MAX_DIGITS + " digits");
    }
  }
}
