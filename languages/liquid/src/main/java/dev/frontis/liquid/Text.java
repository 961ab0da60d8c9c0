package dev.frontis.liquid;

/** Scans text. White space, words and digits are ASCII only, and lengths count code points. */
final class Text {
  private Text() {}

  static boolean isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  static boolean isWord(char c) {
    return isLetter(c) || isDigit(c) || c == '_';
  }

  static boolean isBlank(String text) {
    return skipSpace(text, 0, text.length()) == text.length();
  }

  static int skipSpace(String text, int start, int end) {
    int i = start;
    while (i < end && isSpace(text.charAt(i))) {
      i++;
    }
    return i;
  }

  static int skipSpaceBack(String text, int start, int end) {
    int i = end;
    while (i > start && isSpace(text.charAt(i - 1))) {
      i--;
    }
    return i;
  }

  static int skipWord(String text, int start, int end) {
    int i = start;
    while (i < end && isWord(text.charAt(i))) {
      i++;
    }
    return i;
  }

  /** Skips a word that may have hyphens. */
  static int skipName(String text, int start) {
    int i = start;
    while (i < text.length() && (isWord(text.charAt(i)) || text.charAt(i) == '-')) {
      i++;
    }
    return i;
  }

  static int skipDigits(String text, int start) {
    int i = start;
    while (i < text.length() && isDigit(text.charAt(i))) {
      i++;
    }
    return i;
  }

  static String strip(String text) {
    int start = skipSpace(text, 0, text.length());
    return text.substring(start, skipSpaceBack(text, start, text.length()));
  }

  static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  /** Orders by code point, which is the order of the UTF-8 bytes. */
  static int compare(String a, String b) {
    int shared = Math.min(a.length(), b.length());
    for (int i = 0; i < shared; i++) {
      if (a.charAt(i) != b.charAt(i)) {
        return Integer.compare(a.codePointAt(i), b.codePointAt(i));
      }
    }
    return Integer.compare(a.length(), b.length());
  }
}
