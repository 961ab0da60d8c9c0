package dev.frontis.markdown.internal.highlight;

import dev.frontis.markdown.internal.inline.Chars;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Colours the tags and outputs of Liquid and its relatives. The text between them stays plain. */
final class TemplateLexer implements Lexer {
  @Override
  public void paint(char[] code, int start, int end, @Nullable String[] classes) {
    int at = start;
    while (at + 1 < end) {
      if (code[at] == '{' && (code[at + 1] == '{' || code[at + 1] == '%')) {
        at = markup(code, at, end, classes);
      } else {
        at++;
      }
    }
  }

  private static int markup(char[] code, int open, int end, @Nullable String[] classes) {
    boolean tag = code[open + 1] == '%';
    String nextWord = tag ? "nt" : "nv";
    Arrays.fill(classes, open, open + 2, "p");
    int at = open + 2;
    while (at < end && !Chars.startsWith(code, at, end, tag ? "%}" : "}}")) {
      char c = code[at];
      int after = at + 1;
      String name = "=!<>".indexOf(c) >= 0 ? "o" : c <= ' ' ? "w" : "p";
      if (c == '"' || c == '\'') {
        while (after < end && code[after] != c && code[after] != '\n') {
          after++;
        }
        after = Math.min(end, after + 1);
        name = c == '"' ? "s2" : "s1";
      } else if (Character.isLetterOrDigit(c) || c == '_') {
        while (after < end && (Character.isLetterOrDigit(code[after]) || code[after] == '_')) {
          after++;
        }
        boolean key = after < end && code[after] == ':' && nextWord.equals("nv");
        name = Chars.isDigit(c) ? "mi" : key ? "na" : nextWord;
        nextWord = "nv";
      } else if (c == '|') {
        nextWord = "nf";
      }
      Arrays.fill(classes, at, after, name);
      at = after;
    }
    int after = Math.min(end, at + 2);
    Arrays.fill(classes, at, after, "p");
    return after;
  }
}
