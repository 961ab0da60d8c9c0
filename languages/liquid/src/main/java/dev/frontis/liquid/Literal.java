package dev.frontis.liquid;

import org.jspecify.annotations.Nullable;

/** A value written in the template. */
final class Literal implements Expression {
  final @Nullable Object value;

  Literal(@Nullable Object value) {
    this.value = value;
  }

  static Literal number(String digits) {
    return new Literal(
        digits.indexOf('.') < 0
            ? Numbers.leadingInteger(digits)
            : Numbers.decimal(Double.parseDouble(digits)));
  }

  /** Returns what a reserved word stands for, or null for any other word. */
  static @Nullable Expression word(String word, Liquid liquid) {
    return switch (word) {
      case "nil", "null" -> new Literal(null);
      case "true" -> new Literal(true);
      case "false" -> new Literal(false);
      case "empty" -> Keyword.EMPTY;
      case "blank" -> liquid.jekyll ? Keyword.JEKYLL_BLANK : Keyword.BLANK;
      default -> null;
    };
  }

  @Override
  public @Nullable Object evaluate(Context context) {
    return value;
  }
}
