package dev.frontis.plugins.mkdocs.jinja;

import dev.frontis.api.Diagnostic;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Python's operators on numbers, texts and lists. */
final class Arithmetic {
  private Arithmetic() {}

  static Object apply(String symbol, @Nullable Object left, @Nullable Object right) {
    if (symbol.equals("~")
        || (symbol.equals("+") && left instanceof String && right instanceof String)) {
      String joined = Values.text(left) + Values.text(right);
      Values.limit(joined.length());
      return joined;
    } else if (symbol.equals("%") && left instanceof String pattern) {
      return Formats.percent(pattern, right);
    } else if (left instanceof Undefined undefined) {
      return undefined.pass();
    } else if (right instanceof Undefined undefined) {
      return undefined.pass();
    } else if (Values.isNumber(left) && Values.isNumber(right)) {
      return numbers(symbol, left, right);
    } else if (symbol.equals("+") && left instanceof List<?> && right instanceof List<?> more) {
      List<@Nullable Object> all = Values.items(left);
      Values.limit((long) all.size() + more.size());
      all.addAll(more);
      return left instanceof Tuple ? new Tuple(all) : all;
    } else if (symbol.equals("*") && (Values.isWhole(left) || Values.isWhole(right))) {
      return Values.isWhole(right) ? repeat(left, right) : repeat(right, left);
    }
    throw new Failure(
        "\"" + symbol + "\" cannot join a " + Values.kind(left) + " and a " + Values.kind(right),
        "convert one with the filter \"string\" or \"int\", or join texts with \"~\"");
  }

  private static Object repeat(@Nullable Object value, @Nullable Object count) {
    int times = Math.max(0, Values.index(count));
    List<@Nullable Object> items = Values.items(value);
    Values.limit((long) times * Math.max(1, items.size()));
    if (value instanceof String text) {
      return text.repeat(times);
    }
    List<@Nullable Object> all = new Owned.Items(List.of());
    for (int i = 0; i < times; i++) {
      all.addAll(items);
    }
    return all;
  }

  private static Object numbers(String symbol, @Nullable Object left, @Nullable Object right) {
    double a = Values.decimal(left);
    double b = Values.decimal(right);
    if (b == 0 && (symbol.startsWith("/") || symbol.equals("%"))) {
      throw new Failure("a number is divided by zero");
    }
    boolean fraction = symbol.equals("/") || (symbol.equals("**") && b < 0);
    if (Values.isWhole(left) && Values.isWhole(right) && !fraction) {
      try {
        return whole(symbol, Values.whole(left), Values.whole(right));
      } catch (ArithmeticException e) {
        throw new Failure(Diagnostic.error("the result is too large a number").withCause(e));
      }
    }
    return switch (symbol) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      case "//" -> Math.floor(a / b);
      case "%" -> a % b != 0 && (a < 0) != (b < 0) ? a % b + b : a % b;
      default -> Math.pow(a, b);
    };
  }

  private static long whole(String symbol, long a, long b) {
    return switch (symbol) {
      case "+" -> Math.addExact(a, b);
      case "-" -> Math.subtractExact(a, b);
      case "*" -> Math.multiplyExact(a, b);
      case "//" -> Math.floorDiv(a, b);
      case "%" -> Math.floorMod(a, b);
      // Past 64, only the powers of 0, 1 and -1 fit, and those repeat.
      default -> BigInteger.valueOf(a).pow((int) Math.min(b, 64 + b % 2)).longValueExact();
    };
  }
}
