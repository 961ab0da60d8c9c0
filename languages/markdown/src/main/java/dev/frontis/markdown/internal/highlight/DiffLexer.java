package dev.frontis.markdown.internal.highlight;

import dev.frontis.markdown.internal.inline.Chars;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Colours a patch, line by line. */
final class DiffLexer implements Lexer {
  @Override
  public void paint(char[] code, int start, int end, @Nullable String[] classes) {
    int from = start;
    while (from < end) {
      int to = Lexer.lineEnd(code, from, end);
      Arrays.fill(classes, from, to, classOf(code, from, to));
      from = to + 1;
    }
  }

  private static @Nullable String classOf(char[] code, int start, int end) {
    if (Chars.startsWith(code, start, end, "diff ")
        || Chars.startsWith(code, start, end, "index")) {
      return "gh";
    }
    return switch (code[start]) {
      case '+', '>' -> "gi";
      case '-', '<' -> "gd";
      case '!' -> "gs";
      case '@' -> "p";
      default -> null;
    };
  }
}
