package dev.frontis.plugins.mkdocs.jinja;

import io.pebbletemplates.pebble.node.ArgumentsNode;
import io.pebbletemplates.pebble.node.NamedArgumentNode;
import io.pebbletemplates.pebble.node.PositionalArgumentNode;
import io.pebbletemplates.pebble.node.expression.BinaryExpression;
import io.pebbletemplates.pebble.node.expression.FilterInvocationExpression;
import io.pebbletemplates.pebble.template.EvaluationContextImpl;
import io.pebbletemplates.pebble.template.PebbleTemplateImpl;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An operator that a name and arguments follow: a filter, a test, a member or brackets. */
final class Invocation extends BinaryExpression<@Nullable Object> {
  private final String symbol;

  Invocation(String symbol) {
    this.symbol = symbol;
  }

  @Override
  public @Nullable Object evaluate(PebbleTemplateImpl self, EvaluationContextImpl context) {
    return evaluate(self, context, Map.of());
  }

  /** Evaluates this with more named arguments, as the tag {@code call} gives one. */
  @Nullable Object evaluate(
      PebbleTemplateImpl self, EvaluationContextImpl context, Map<String, Object> more) {
    FilterInvocationExpression right = (FilterInvocationExpression) getRightExpression();
    String name = right.getFilterName();
    Run run = Run.of(context);
    try {
      Object value = getLeftExpression().evaluate(self, context);
      Arguments arguments = arguments(right.getArgs(), self, context);
      if (!more.isEmpty() && arguments != null) {
        arguments.named().putAll(more);
      }
      Arguments given = arguments == null ? Arguments.NONE : arguments;
      return switch (symbol) {
        case "|" -> Filters.apply(name, value, given, run);
        case "is" -> Tests.apply(name, value, given);
        case "is not" -> !Tests.apply(name, value, given);
        case "." ->
            arguments == null
                ? Members.get(value, name, run)
                : Members.call(value, name, arguments, run);
        default -> brackets(name, value, given, run);
      };
    } catch (Failure e) {
      throw e.at(self.getName(), right.getLineNumber());
    }
  }

  private static @Nullable Object brackets(
      String kind, @Nullable Object value, Arguments given, Run run) {
    List<@Nullable Object> items = given.positional();
    return switch (kind) {
      case "call" -> Members.invoke(value, given);
      case "item" -> Members.get(value, given.required(0, "index"), run);
      case "slice" -> Members.slice(value, given);
      case "group" -> given.required(0, "value");
      case "tuple" -> new Tuple(items);
      case "list" -> new Owned.Items(items);
      default -> {
        Owned.Entries dict = new Owned.Entries();
        for (int i = 0; i + 1 < items.size(); i += 2) {
          dict.put(items.get(i), items.get(i + 1));
        }
        yield dict;
      }
    };
  }

  /** Returns null if the name has no brackets after it. */
  private static @Nullable Arguments arguments(
      ArgumentsNode written, PebbleTemplateImpl self, EvaluationContextImpl context) {
    if (written.getPositionalArgs() == null) {
      return null;
    }
    Arguments values = new Arguments(new ArrayList<>(), new LinkedHashMap<>());
    for (PositionalArgumentNode argument : written.getPositionalArgs()) {
      values.positional().add(argument.getValueExpression().evaluate(self, context));
    }
    for (NamedArgumentNode argument : written.getNamedArgs()) {
      values.named().put(argument.getName(), argument.getValueExpression().evaluate(self, context));
    }
    return values;
  }
}
