package dev.frontis.markdown.internal.inline;

/** Classes of characters, as CommonMark defines them, and searches in a range of an array. */
public final class Chars {
  private Chars() {}

  public static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  public static boolean isLetterOrDigit(char c) {
    return isLetter(c) || isDigit(c);
  }

  public static boolean isHex(char c) {
    return isDigit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
  }

  /** Whether a backslash escapes this character. */
  static boolean isAsciiPunctuation(char c) {
    return c > ' ' && c < 127 && !isLetterOrDigit(c);
  }

  public static boolean isWhitespace(int c) {
    if (c < 128) {
      return c == ' ' || c == '\n' || c == '\t' || c == '\f' || c == '\r';
    }
    return Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  /** Punctuation or a symbol, in any script. */
  static boolean isPunctuation(int c) {
    if (c < 128) {
      return isAsciiPunctuation((char) c);
    }
    int type = Character.getType(c);
    return type >= Character.DASH_PUNCTUATION && type <= Character.FINAL_QUOTE_PUNCTUATION;
  }

  public static int skipBlanks(char[] text, int from, int end) {
    int at = from;
    while (at < end && isBlank(text[at])) {
      at++;
    }
    return at;
  }

  /** Skips blanks and line ends. A paragraph holds no empty line, so there is one at most. */
  static int skipSpace(char[] text, int from, int end) {
    int at = from;
    while (at < end && (isBlank(text[at]) || text[at] == '\n')) {
      at++;
    }
    return at;
  }

  public static int skipRun(char[] text, int from, int end, char c) {
    int at = from;
    while (at < end && text[at] == c) {
      at++;
    }
    return at;
  }

  /** The end of the range without its trailing blanks and line end. */
  public static int trimEnd(char[] text, int start, int end) {
    int at = end;
    while (at > start && (isBlank(text[at - 1]) || text[at - 1] == '\n')) {
      at--;
    }
    return at;
  }

  /** Compares with a lower-case ASCII word, ignoring case. */
  public static boolean startsWith(char[] text, int at, int end, String word) {
    if (end - at < word.length()) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      char c = text[at + i];
      if ((c >= 'A' && c <= 'Z' ? (char) (c + 32) : c) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The index after the first occurrence of a lower-case word, or -1. */
  public static int after(char[] text, int from, int end, String word) {
    char first = word.charAt(0);
    for (int at = from; at < end; at++) {
      if (text[at] == first && startsWith(text, at, end, word)) {
        return at + word.length();
      }
    }
    return -1;
  }
}
