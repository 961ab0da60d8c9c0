package dev.frontis.plugins.mkdocs.jinja;

import io.pebbletemplates.pebble.node.expression.BinaryExpression;
import io.pebbletemplates.pebble.node.expression.Expression;
import io.pebbletemplates.pebble.node.expression.UnaryExpression;
import io.pebbletemplates.pebble.operator.Associativity;
import io.pebbletemplates.pebble.operator.BinaryOperator;
import io.pebbletemplates.pebble.operator.BinaryOperatorImpl;
import io.pebbletemplates.pebble.operator.BinaryOperatorType;
import io.pebbletemplates.pebble.operator.UnaryOperator;
import io.pebbletemplates.pebble.operator.UnaryOperatorImpl;
import io.pebbletemplates.pebble.template.EvaluationContextImpl;
import io.pebbletemplates.pebble.template.PebbleTemplateImpl;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Jinja's operators, by which Pebble parses expressions. */
final class Operators {
  /** Stands before the name and the contents of a pair of brackets; see {@link Words}. */
  static final String BRACKETS = "@";

  static final Map<String, UnaryOperator> UNARY =
      Map.of(
          "not", new UnaryOperatorImpl("not", 25, Not.class),
          "-", new UnaryOperatorImpl("-", 110, Minus.class),
          "+", new UnaryOperatorImpl("+", 110, Plus.class));

  static final Map<String, BinaryOperator> BINARY = binary();

  private static final int COMPARISON = 30;

  private Operators() {}

  private static Map<String, BinaryOperator> binary() {
    Map<String, BinaryOperator> all = new HashMap<>();
    add(all, 2, "else");
    add(all, 3, "if");
    add(all, 10, "or");
    add(all, 15, "and");
    add(all, COMPARISON, "==", "!=", "<", "<=", ">", ">=", "in", "not in");
    add(all, 40, "+", "-");
    add(all, 50, "~");
    add(all, 60, "*", "/", "//", "%");
    add(all, 70, "**");
    add(all, 100, "|", "is", "is not");
    add(all, 200, ".", BRACKETS);
    return Map.copyOf(all);
  }

  private static void add(Map<String, BinaryOperator> all, int precedence, String... symbols) {
    boolean named = precedence >= 100;
    for (String symbol : symbols) {
      all.put(
          symbol,
          new BinaryOperatorImpl(
              symbol,
              precedence,
              () -> named ? new Invocation(symbol) : new Binary(symbol, precedence == COMPARISON),
              named ? BinaryOperatorType.FILTER : BinaryOperatorType.NORMAL,
              symbol.equals("else") ? Associativity.RIGHT : Associativity.LEFT));
    }
  }

  /** An operator between two values. */
  static final class Binary extends BinaryExpression<@Nullable Object> {
    private final String symbol;
    private final boolean compares;

    Binary(String symbol, boolean compares) {
      this.symbol = symbol;
      this.compares = compares;
    }

    boolean isCondition() {
      return symbol.equals("if");
    }

    @Override
    public @Nullable Object evaluate(PebbleTemplateImpl self, EvaluationContextImpl context) {
      Expression<?> left = getLeftExpression();
      Expression<?> right = getRightExpression();
      if (isCondition()) {
        return Values.isTrue(right.evaluate(self, context))
            ? left.evaluate(self, context)
            : new Undefined("else", "", OnUndefined.SILENT);
      }
      if (symbol.equals("else")) {
        if (!(left instanceof Binary condition && condition.isCondition())) {
          throw new Failure("this \"else\" has no \"if\"");
        }
        boolean holds = Values.isTrue(condition.getRightExpression().evaluate(self, context));
        return (holds ? condition.getLeftExpression() : right).evaluate(self, context);
      }
      Object first = left.evaluate(self, context);
      if (symbol.equals("and") || symbol.equals("or")) {
        return Values.isTrue(first) == symbol.equals("or") ? first : right.evaluate(self, context);
      }
      if (!compares) {
        return Arithmetic.apply(symbol, first, right.evaluate(self, context));
      }
      // In "a < b < c", it is b that is compared with c.
      if (left instanceof Binary earlier && earlier.compares) {
        if (!Values.isTrue(first)) {
          return false;
        }
        first = earlier.getRightExpression().evaluate(self, context);
      }
      return Tests.compare(symbol, first, right.evaluate(self, context));
    }
  }

  /** Pebble makes unary operators by reflection, so these classes are public. */
  public static final class Not extends UnaryExpression {
    @Override
    public Object evaluate(PebbleTemplateImpl self, EvaluationContextImpl context) {
      return !Values.isTrue(getChildExpression().evaluate(self, context));
    }
  }

  /** The sign of a negative number. */
  public static final class Minus extends UnaryExpression {
    @Override
    public Object evaluate(PebbleTemplateImpl self, EvaluationContextImpl context) {
      return Arithmetic.apply("-", 0L, getChildExpression().evaluate(self, context));
    }
  }

  /** The sign of a positive number. */
  public static final class Plus extends UnaryExpression {
    @Override
    public Object evaluate(PebbleTemplateImpl self, EvaluationContextImpl context) {
      return Arithmetic.apply("+", 0L, getChildExpression().evaluate(self, context));
    }
  }
}
