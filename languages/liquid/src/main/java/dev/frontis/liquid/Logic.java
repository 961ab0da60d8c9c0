package dev.frontis.liquid;

import java.util.List;

/** Tests joined by {@code and} and {@code or}, which have one rank and group from the right. */
final class Logic implements Expression {
  private final Expression[] terms;
  private final List<Boolean> ands;

  private Logic(List<Expression> terms, List<Boolean> ands) {
    this.terms = terms.toArray(new Expression[0]);
    this.ands = ands;
  }

  static Expression of(List<Expression> terms, List<Boolean> ands) {
    return ands.isEmpty() ? terms.get(0) : new Logic(terms, ands);
  }

  @Override
  public Object evaluate(Context context) {
    for (int i = 0; ; i++) {
      boolean result = terms[i].test(context);
      if (i == ands.size() || result != ands.get(i)) {
        return result;
      }
    }
  }
}
