package dev.frontis.markdown.internal.kramdown;

/** Classes of characters, and small scans over a string. */
final class Chars {
  /** What {@link #at} gives outside the text; it is in no class. */
  static final char NONE = '\uFFFF';

  private Chars() {}

  static char at(String text, int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : NONE;
  }

  static boolean isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  static boolean isQuote(char c) {
    return c == '"' || c == '\'';
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isAsciiLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  static boolean isAsciiWord(char c) {
    return isAsciiLetter(c) || isDigit(c) || c == '_';
  }

  static boolean isAlphanumeric(int c) {
    return Character.isAlphabetic(c) || Character.isDigit(c);
  }

  /** Letters, marks, digits and connectors of any script. */
  static boolean isWord(int c) {
    if (c < 128) {
      return isAsciiWord((char) c);
    }
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.CONNECTOR_PUNCTUATION ->
          true;
      default -> isAlphanumeric(c);
    };
  }

  static int skipSpace(String text, int from) {
    int i = from;
    while (isSpace(at(text, i))) {
      i++;
    }
    return i;
  }

  static int skipBlanks(String text, int from) {
    int i = from;
    while (isBlank(at(text, i))) {
      i++;
    }
    return i;
  }

  static int skipRun(String text, int from, char c) {
    int i = from;
    while (i < text.length() && text.charAt(i) == c) {
      i++;
    }
    return i;
  }

  /** The end of a label such as a footnote's: a word character, then those and hyphens. */
  static int skipLabel(String text, int from) {
    int i = from;
    while (isAsciiWord(at(text, i)) || (i > from && at(text, i) == '-')) {
      i++;
    }
    return i;
  }

  /** Moves an end back over white space, but not past the start. */
  static int trimEnd(String text, int start, int end) {
    int i = end;
    while (i > start && isSpace(text.charAt(i - 1))) {
      i--;
    }
    return i;
  }

  /** A part of the text without ASCII white space at its ends; other spaces are content. */
  static String strip(String text, int start, int end) {
    int from = start;
    while (from < end && isSpace(text.charAt(from))) {
      from++;
    }
    return text.substring(from, trimEnd(text, from, end));
  }

  static String strip(String text) {
    return strip(text, 0, text.length());
  }

  /** Replaces each run of white space by one space. */
  static String squeeze(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!isSpace(c)) {
        out.append(c);
      } else if (!isSpace(at(text, i - 1))) {
        out.append(' ');
      }
    }
    return out.toString();
  }
}
