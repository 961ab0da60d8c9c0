package dev.frontis.liquid.extras.internal;

import dev.frontis.liquid.Arguments;
import dev.frontis.liquid.Context;
import dev.frontis.liquid.Expression;
import dev.frontis.liquid.LiquidException;
import dev.frontis.liquid.Values;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variable and the expression given to {@code where_exp} and its kin. */
final class ItemExpression {
  private static final Set<String> WORDS =
      Set.of("and", "or", "contains", "true", "false", "nil", "null", "empty", "blank");

  /** Filters whose result depends on nothing but their input and arguments. */
  private static final Set<String> PURE =
      Set.of(
          "append",
          "capitalize",
          "date",
          "default",
          "divided_by",
          "downcase",
          "first",
          "last",
          "minus",
          "modulo",
          "plus",
          "prepend",
          "remove",
          "replace",
          "size",
          "slice",
          "slugify",
          "split",
          "strip",
          "times",
          "truncate",
          "upcase");

  private final String variable;
  private final String text;
  private final Context context;

  ItemExpression(Arguments arguments, Context context) {
    arguments.expect(2, 2);
    this.variable = arguments.text(0);
    this.text = arguments.text(1);
    this.context = context;
  }

  /** Returns the items for which the condition holds, up to a number of them. */
  List<@Nullable Object> select(List<?> items, int most) {
    Expression condition = context.condition(text);
    List<@Nullable Object> matches = new ArrayList<>();
    context.push(new HashMap<>());
    try {
      for (int i = 0; i < items.size() && matches.size() < most; i++) {
        context.set(variable, items.get(i));
        if (condition.test(context)) {
          matches.add(items.get(i));
        }
      }
    } finally {
      context.pop();
    }
    return matches;
  }

  /** Returns the value of the expression for each item. */
  List<@Nullable Object> evaluate(List<?> items) {
    Expression expression = context.filtered(text);
    List<@Nullable Object> values = new ArrayList<>();
    context.push(new HashMap<>());
    try {
      for (Object item : items) {
        context.set(variable, item);
        values.add(expression.evaluate(context));
      }
    } finally {
      context.pop();
    }
    return values;
  }

  /**
   * Returns all that the result depends on besides the list: the text and the values of the other
   * variables in it. Returns null where that cannot be told at a glance.
   */
  @Nullable List<Object> question(Object filter) {
    List<Object> question = new ArrayList<>(List.of(filter, variable, text));
    boolean afterBar = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\'') {
        i = text.indexOf(c, i + 1);
        if (i < 0) {
          return null;
        }
      } else if (Character.isLetterOrDigit(c) || c == '_') {
        int start = i;
        while (i + 1 < text.length() && isPathPart(text.charAt(i + 1))) {
          i++;
        }
        String word = text.substring(start, i + 1);
        if (afterBar ? !PURE.contains(word) : !addValue(word, question)) {
          return null;
        }
        afterBar = false;
      } else if (c == '|') {
        afterBar = true;
      } else if (" \t\r\n=!<>:,".indexOf(c) < 0) {
        return null;
      }
    }
    return question;
  }

  private boolean addValue(String path, List<Object> question) {
    if (WORDS.contains(path) || path.equals(variable) || path.startsWith(variable + ".")) {
      return true;
    }
    Object value;
    try {
      value = context.filtered(path).evaluate(context);
    } catch (LiquidException e) {
      return false; // The real evaluation reports this, if it gets as far.
    }
    question.add(value instanceof Number || value instanceof Temporal ? value : Values.key(value));
    // A map may be the state of a loop, which changes.
    return !(value instanceof Map);
  }

  private static boolean isPathPart(char c) {
    return Character.isLetterOrDigit(c) || "_-.?".indexOf(c) >= 0;
  }
}
