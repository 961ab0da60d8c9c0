package dev.frontis.liquid;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value and the filters that it passes through. */
final class FilterChain implements Expression {
  private final Expression input;
  private final FilterCall[] calls;

  private FilterChain(Expression input, FilterCall[] calls) {
    this.input = calls[0].isDefault() ? Lookup.optional(input) : input;
    this.calls = calls;
    for (int i = 1; i < calls.length; i++) {
      if (calls[i].isDefault() && calls[i - 1].isDefault()) {
        calls[i - 1].allowUndefinedArgument();
      }
    }
  }

  static Expression of(Expression input, List<FilterCall> calls) {
    return calls.isEmpty() ? input : new FilterChain(input, calls.toArray(new FilterCall[0]));
  }

  @Override
  public @Nullable Object evaluate(Context context) {
    Spot outer = context.at;
    Object value = input.evaluate(context);
    for (FilterCall call : calls) {
      value = call.apply(value, context);
    }
    context.at = outer;
    return value;
  }
}
