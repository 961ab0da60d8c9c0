package dev.frontis.liquid;

/** Replaces text. As in Ruby, a backslash in the replacement can refer to the match. */
final class Replacer {
  private Replacer() {}

  static String replace(String text, String old, String fresh, boolean all, Context context) {
    int found = text.indexOf(old);
    if (found < 0) {
      return text;
    }
    boolean literal = fresh.indexOf('\\') < 0;
    StringBuilder out = new StringBuilder(text.length());
    int copied = 0;
    while (found >= 0) {
      out.append(text, copied, found);
      copied = found + old.length();
      if (literal) {
        out.append(fresh);
      } else {
        expand(fresh, text, found, copied, out, context);
      }
      context.checkLength(out.length());
      if (!all || copied == text.length()) {
        break;
      }
      found = old.isEmpty() ? text.offsetByCodePoints(copied, 1) : text.indexOf(old, copied);
    }
    return out.append(text, copied, text.length()).toString();
  }

  static String replaceLast(String text, String old, String fresh) {
    int found = text.lastIndexOf(old);
    return found < 0
        ? text
        : text.substring(0, found) + fresh + text.substring(found + old.length());
  }

  private static void expand(
      String fresh, String text, int start, int end, StringBuilder out, Context context) {
    for (int i = 0; i < fresh.length(); i++) {
      char c = fresh.charAt(i);
      if (c != '\\' || i + 1 == fresh.length()) {
        out.append(c);
        continue;
      }
      char next = fresh.charAt(++i);
      switch (next) {
        case '\\' -> out.append('\\');
        case '0', '&' -> out.append(text, start, end);
        case '`' -> out.append(text, 0, start);
        case '\'' -> out.append(text, end, text.length());
        // The other digits are groups, of which plain text has none.
        default -> out.append(Text.isDigit(next) || next == '+' ? "" : "\\" + next);
      }
      context.checkLength(out.length());
    }
  }
}
