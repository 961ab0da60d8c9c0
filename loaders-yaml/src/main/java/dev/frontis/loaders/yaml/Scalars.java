package dev.frontis.loaders.yaml;

import dev.frontis.api.Limits;
import dev.frontis.api.Values;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Gives an unquoted scalar its type. */
final class Scalars {
  private Scalars() {}

  static @Nullable Object resolve(String text, boolean yaml11) {
    if (text.isEmpty()) {
      return null;
    }
    char first = text.charAt(0);
    if (isDigit(first) || first == '-' || first == '+' || first == '.') {
      Object value = yaml11 ? JekyllScalars.numberOrDate(text) : numberOrDate(text);
      return value == null ? text : value;
    }
    if (text.length() > 5) {
      return text;
    }
    return switch (yaml11 ? text.toLowerCase(Locale.ROOT) : text) {
      case "~", "null", "Null", "NULL" -> null;
      case "true", "True", "TRUE" -> true;
      case "false", "False", "FALSE" -> false;
      case "yes", "on" -> yaml11 ? true : text;
      case "no", "off" -> yaml11 ? false : text;
      default -> text;
    };
  }

  private static @Nullable Object numberOrDate(String text) {
    if (text.startsWith("0x") || text.startsWith("0o")) {
      return whole(text.substring(2), text.charAt(1) == 'x' ? 16 : 8, false);
    }
    int start = signLength(text);
    // A leading zero marks a code, such as a postal code, whose digits all count.
    boolean padded = text.startsWith("0", start) && skipDigits(text, start) > start + 1;
    if (!padded && isDecimal(text, start)) {
      return Values.parseNumber(text);
    }
    return switch (text) {
      case ".inf", ".Inf", ".INF", "+.inf", "+.Inf", "+.INF" -> Double.POSITIVE_INFINITY;
      case "-.inf", "-.Inf", "-.INF" -> Double.NEGATIVE_INFINITY;
      case ".nan", ".NaN", ".NAN" -> Double.NaN;
      default -> Values.parseDate(text);
    };
  }

  private static boolean isDecimal(String text, int start) {
    int at = skipDigits(text, start);
    int digits = at - start;
    if (text.startsWith(".", at)) {
      int end = skipDigits(text, at + 1);
      digits += end - at - 1;
      at = end;
    }
    if (text.startsWith("e", at) || text.startsWith("E", at)) {
      int exponent = at + 1 + signLength(text.substring(at + 1));
      at = skipDigits(text, exponent);
      digits = at == exponent ? 0 : digits;
    }
    return digits > 0 && at == text.length();
  }

  static @Nullable Object whole(String digits, int radix, boolean negative) {
    if (digits.isEmpty() || digits.length() > Limits.NUMBER_CHARS) {
      return null;
    }
    for (int i = 0; i < digits.length(); i++) {
      if (digits.charAt(i) > 'z' || Character.digit(digits.charAt(i), radix) < 0) {
        return null;
      }
    }
    BigInteger value = new BigInteger(digits, radix);
    return Values.normalize(negative ? value.negate() : value);
  }

  static int signLength(String text) {
    return text.startsWith("-") || text.startsWith("+") ? 1 : 0;
  }

  static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
