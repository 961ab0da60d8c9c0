package dev.frontis.plugins.mkdocs.jinja;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Jinja's tests and comparisons. */
final class Tests {
  private Tests() {}

  static boolean apply(String name, @Nullable Object value, Arguments given) {
    return switch (name) {
      case "defined" -> !(value instanceof Undefined);
      case "undefined" -> value instanceof Undefined;
      case "none" -> value == null;
      case "boolean" -> value instanceof Boolean;
      case "true" -> Objects.equals(value, true);
      case "false" -> Objects.equals(value, false);
      case "number" -> Values.isNumber(value);
      case "integer" -> Values.kind(value).equals("int");
      case "float" -> Values.kind(value).equals("float");
      case "string" -> value instanceof String;
      case "mapping" -> value instanceof Map<?, ?>;
      case "callable" -> value instanceof Callable;
      case "iterable", "sequence" ->
          value instanceof String
              || value instanceof Collection<?>
              || value instanceof Map<?, ?>
              || value instanceof Undefined;
      case "odd" -> Values.whole(value) % 2 != 0;
      case "even" -> Values.whole(value) % 2 == 0;
      case "divisibleby" -> !Values.isTrue(Arithmetic.apply("%", value, given.required(0, "num")));
      case "lower", "upper" ->
          Values.isTrue(TextMethods.call(Values.text(value), "is" + name, Arguments.NONE));
      case "sameas" ->
          Values.kind(value).equals(Values.kind(given.required(0, "other")))
              && Values.same(value, given.required(0, "other"));
      case "eq", "equalto", "==" -> compare("==", value, given.required(0, "other"));
      case "ne", "!=" -> compare("!=", value, given.required(0, "other"));
      case "lt", "lessthan", "<" -> compare("<", value, given.required(0, "other"));
      case "le", "<=" -> compare("<=", value, given.required(0, "other"));
      case "gt", "greaterthan", ">" -> compare(">", value, given.required(0, "other"));
      case "ge", ">=" -> compare(">=", value, given.required(0, "other"));
      case "in" -> compare("in", value, given.required(0, "seq"));
      default -> throw new Failure("there is no test \"" + name + "\"");
    };
  }

  static boolean compare(String symbol, @Nullable Object left, @Nullable Object right) {
    return switch (symbol) {
      case "==" -> Values.same(left, right);
      case "!=" -> !Values.same(left, right);
      case "<" -> Values.compare(left, right) < 0;
      case "<=" -> Values.compare(left, right) <= 0;
      case ">" -> Values.compare(left, right) > 0;
      case ">=" -> Values.compare(left, right) >= 0;
      case "in" -> isIn(left, right);
      default -> !isIn(left, right);
    };
  }

  private static boolean isIn(@Nullable Object part, @Nullable Object whole) {
    if (whole instanceof String text) {
      if (part instanceof String wanted) {
        return text.contains(wanted);
      }
      throw Values.wrong(part, "a text");
    }
    return Values.indexOf(Values.items(whole), part) >= 0;
  }
}
