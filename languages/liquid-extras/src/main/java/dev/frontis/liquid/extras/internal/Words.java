package dev.frontis.liquid.extras.internal;

/** Finds the words of a text. Only ASCII white space parts them: a no-break space does not. */
final class Words {
  private Words() {}

  static String normalize(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!isSpace(c)) {
        if (!out.isEmpty() && isSpace(text.charAt(i - 1))) {
          out.append(' ');
        }
        out.append(c);
      }
    }
    return out.toString();
  }

  /** In the modes {@code cjk} and {@code auto}, each Chinese, Japanese or Korean sign is a word. */
  static long count(String text, String mode) {
    boolean bySign = mode.equals("cjk") || mode.equals("auto");
    long count = 0;
    boolean inWord = false;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      boolean sign = bySign && c >= 0x1100 && isCjk(c);
      boolean letter = !sign && !isSpace(c);
      if (sign || (letter && !inWord)) {
        count++;
      }
      inWord = letter;
    }
    return count;
  }

  private static boolean isSpace(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  private static boolean isCjk(int c) {
    Character.UnicodeScript script = Character.UnicodeScript.of(c);
    return script == Character.UnicodeScript.HAN
        || script == Character.UnicodeScript.HIRAGANA
        || script == Character.UnicodeScript.KATAKANA
        || script == Character.UnicodeScript.HANGUL;
  }
}
