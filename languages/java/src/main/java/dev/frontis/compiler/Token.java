package dev.frontis.compiler;

import java.util.ArrayList;
import java.util.List;

/** A name with its dots, or any other character of Java code, and the offset at which it starts. */
public record Token(String text, int start) {
  /** Returns those outside comments. Of a literal, only the opening quote is given. */
  public static List<Token> allOf(String text) {
    List<Token> tokens = new ArrayList<>();
    int end;
    for (int at = 0; at < text.length(); at = end) {
      char c = text.charAt(at);
      if (text.startsWith("//", at)) {
        end = lineEnd(text, at);
      } else if (text.startsWith("/*", at)) {
        int close = text.indexOf("*/", at + 2);
        end = close < 0 ? text.length() : close + 2;
      } else if (c == '"' || c == '\'') {
        String quote = String.valueOf(c);
        end = literalEnd(text, at, text.startsWith("\"\"\"", at) ? "\"\"\"" : quote);
        tokens.add(new Token(quote, at));
      } else {
        end = Character.isJavaIdentifierStart(c) ? nameEnd(text, at) : at + 1;
        if (!Character.isWhitespace(c)) {
          tokens.add(new Token(text.substring(at, end), at));
        }
      }
    }
    return tokens;
  }

  /** Returns whether this is a name or a keyword. */
  public boolean isName() {
    return Character.isJavaIdentifierStart(text.charAt(0));
  }

  private static int nameEnd(String text, int start) {
    int at = start;
    while (at < text.length()
        && (Character.isJavaIdentifierPart(text.charAt(at))
            || text.charAt(at) == '.'
            || text.startsWith(".*", at - 1))) {
      at++;
    }
    return at;
  }

  private static int lineEnd(String text, int start) {
    int at = start;
    while (at < text.length() && !isLineEnd(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Only a text block goes on past its line, so an unclosed quote hides no more than that. */
  private static int literalEnd(String text, int start, String quote) {
    int at = start + quote.length();
    while (at < text.length() && !text.startsWith(quote, at)) {
      if (quote.length() == 1 && isLineEnd(text.charAt(at))) {
        return at;
      }
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at + quote.length();
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
