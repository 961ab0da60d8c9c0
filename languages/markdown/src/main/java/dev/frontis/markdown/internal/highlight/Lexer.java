package dev.frontis.markdown.internal.highlight;

import org.jspecify.annotations.Nullable;

/** Colours code. It names a class for each character and never copies one, so it can lose none. */
interface Lexer {
  /** Sets Rouge's short class names for a range of the code; null is plain text. */
  void paint(char[] code, int start, int end, @Nullable String[] classes);

  /** The index of the next line feed, or {@code end}. */
  static int lineEnd(char[] code, int from, int end) {
    int at = from;
    while (at < end && code[at] != '\n') {
      at++;
    }
    return at;
  }
}
