package dev.frontis.liquid;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One filter in a chain, with its arguments. */
final class FilterCall {
  private final String name;
  private final @Nullable Filter filter;
  private final Spot spot;
  private final Expression[] positional;
  private final Map<String, Expression> named;

  /** Made once if every argument is a literal, as most are. */
  private final @Nullable Arguments constant;

  FilterCall(
      Liquid liquid,
      String name,
      Spot spot,
      List<Expression> positional,
      Map<String, Expression> named) {
    this.name = name;
    this.filter = liquid.filters.get(name);
    this.spot = spot;
    this.positional = positional.toArray(new Expression[0]);
    this.named = named;
    this.constant = named.isEmpty() ? literals(name, this.positional) : null;
  }

  private static @Nullable Arguments literals(String name, Expression[] positional) {
    @Nullable Object[] values = new Object[positional.length];
    for (int i = 0; i < values.length; i++) {
      if (!(positional[i] instanceof Literal literal)) {
        return null;
      }
      values[i] = literal.value;
    }
    return new Arguments(name, positional, values, Collections.emptyMap());
  }

  boolean isDefault() {
    return name.equals("default");
  }

  /** For a fallback that has a fallback of its own. Called only while parsing. */
  void allowUndefinedArgument() {
    if (positional.length > 0) {
      positional[0] = Lookup.optional(positional[0]);
    }
  }

  @Nullable Object apply(@Nullable Object input, Context context) {
    context.at = spot;
    if (filter == null) {
      unknown(context);
      return input;
    }
    Object result = filter.apply(input, constant != null ? constant : evaluate(context), context);
    if (result instanceof String text) {
      context.checkLength(text.length());
    }
    return result;
  }

  private Arguments evaluate(Context context) {
    @Nullable Object[] values = new Object[positional.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = positional[i].evaluate(context);
    }
    if (named.isEmpty()) {
      return new Arguments(name, positional, values, Collections.emptyMap());
    }
    Map<String, @Nullable Object> byName = new LinkedHashMap<>();
    for (Map.Entry<String, Expression> entry : named.entrySet()) {
      byName.put(entry.getKey(), entry.getValue().evaluate(context));
    }
    return new Arguments(name, positional, values, Collections.unmodifiableMap(byName));
  }

  private void unknown(Context context) {
    if (context.liquid.strictFilters) {
      throw new LiquidException("unknown filter '" + name + "'", hint(context));
    }
    if (context.wantsWarning(this)) {
      context.warn("unknown filter '" + name + "' leaves its input as it is", hint(context));
    }
  }

  private @Nullable String hint(Context context) {
    return Suggestions.didYouMean(name, context.liquid.filters.keySet());
  }
}
