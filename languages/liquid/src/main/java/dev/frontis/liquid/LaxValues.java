package dev.frontis.liquid;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a value of any text: what is not a literal is a variable, with stray marks left out. */
final class LaxValues {
  private LaxValues() {}

  static Expression read(String written, Markup markup, int depth) {
    if (depth > markup.liquid.maxDepth) {
      throw markup.error(0, "brackets are nested too deeply", null);
    }
    String text = Text.strip(written);
    if (text.isEmpty()) {
      return new Literal(null);
    }
    char first = text.charAt(0);
    int last = text.length() - 1;
    if ((first == '"' || first == '\'') && text.charAt(last) == first) {
      return new Literal(text.substring(1, Math.max(1, last)));
    }
    int dots = text.lastIndexOf("..");
    if (first == '(' && text.charAt(last) == ')' && dots > 1 && dots + 2 < last) {
      return new RangeExpression(
          read(text.substring(1, dots), markup, depth + 1),
          read(text.substring(dots + 2, last), markup, depth + 1));
    }
    Expression literal = number(text);
    if (literal == null) {
      literal = Literal.word(text, markup.liquid);
    }
    return literal != null ? literal : variable(text, markup, depth);
  }

  /** Digits with any number of dots are a number: {@code 1.2.3} is 1.2. */
  private static @Nullable Expression number(String text) {
    int start = text.charAt(0) == '-' ? 1 : 0;
    int whole = Text.skipDigits(text, start);
    if (whole == start) {
      return null;
    }
    for (int i = whole; i < text.length(); i++) {
      if (text.charAt(i) != '.' && !Text.isDigit(text.charAt(i))) {
        return null;
      }
    }
    return Literal.number(
        whole == text.length() ? text : text.substring(0, Text.skipDigits(text, whole + 1)));
  }

  private static Expression variable(String text, Markup markup, int depth) {
    List<Object> path = new ArrayList<>();
    for (int i = 0; i < text.length(); ) {
      int close = text.charAt(i) == '[' ? closingBracket(text, i, markup.liquid.jekyll) : -1;
      int end = Text.skipName(text, i);
      if (close > i + 1) {
        path.add(read(text.substring(i + 1, close), markup, depth + 1));
        i = close + 1;
      } else if (end > i) {
        end += text.startsWith("?", end) ? 1 : 0;
        path.add(text.substring(i, end));
        i = end;
      } else {
        i++;
      }
    }
    Spot spot = markup.spot(Math.max(0, markup.text.indexOf(text)));
    return path.isEmpty() ? new Literal(null) : new Lookup(path, spot);
  }

  private static int closingBracket(String text, int open, boolean first) {
    int depth = 0;
    for (int i = open; i < text.length(); i++) {
      if (text.charAt(i) == '[') {
        depth++;
      } else if (text.charAt(i) == ']' && (--depth == 0 || first)) {
        return i;
      }
    }
    return -1;
  }
}
