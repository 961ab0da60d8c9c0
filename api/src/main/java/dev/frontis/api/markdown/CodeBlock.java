package dev.frontis.api.markdown;

/**
 * A block of code. Its attributes are those of its outermost tag, its {@link #text()} is the code,
 * and its {@link #content()} is the highlighted code, in which no tag spans two lines.
 */
public interface CodeBlock extends Element {
  /** Returns all that follows the opening fence, such as {@code java title="Pot.java"}, or "". */
  String info();

  /** Returns the language, which at first is the first word of {@link #info()}, or "". */
  String language();

  /** Sets the language. The code is highlighted afresh, so content that was set is dropped. */
  void setLanguage(String language);

  /** Sets the code. It is highlighted afresh, so content that was set is dropped. */
  void setText(String code);

  /** Shows a column of line numbers that starts at {@code first}. */
  void numberLines(int first);
}
