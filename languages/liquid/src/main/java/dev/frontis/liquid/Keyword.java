package dev.frontis.liquid;

import org.jspecify.annotations.Nullable;

/** {@code empty} and {@code blank}: a test when compared, otherwise an empty string. */
enum Keyword implements Expression {
  EMPTY,
  BLANK,
  /** Matches nothing, because plain Ruby objects cannot say whether they are blank. */
  JEKYLL_BLANK;

  @Override
  public Object evaluate(Context context) {
    return "";
  }

  boolean matches(@Nullable Object value) {
    if (this == BLANK
        && (!Values.isTruthy(value) || (value instanceof String text && Text.isBlank(text)))) {
      return true;
    }
    return this != JEKYLL_BLANK && Values.isEmpty(value);
  }
}
