package dev.frontis.api.internal;

/** Offsets in text whose lines end in LF. */
public final class Lines {
  private Lines() {}

  public static int start(String text, int at) {
    return text.lastIndexOf('\n', at - 1) + 1;
  }

  /** Returns the offset of the LF that ends the line, or the text's length. */
  public static int end(String text, int at) {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  public static int next(String text, int at) {
    return Math.min(text.length(), end(text, at) + 1);
  }

  /** Skips spaces and tabs. */
  public static int skipBlanks(String text, int from) {
    int at = from;
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    return at;
  }

  /** Skips blanks, line ends and comments that run from a pound to the end of the line. */
  public static int skipSpace(String text, int from) {
    int at = skipBlanks(text, from);
    while (at < text.length() && (text.charAt(at) == '\n' || text.charAt(at) == '#')) {
      at = skipBlanks(text, next(text, at));
    }
    return at;
  }

  /** Returns the character at an offset, or LF past the end. */
  public static char charAt(String text, int at) {
    return at < text.length() ? text.charAt(at) : '\n';
  }

  public static boolean isBlankFrom(String text, int at) {
    return charAt(text, skipBlanks(text, at)) == '\n';
  }

  public static boolean isFirstOnLine(String text, int at) {
    return skipBlanks(text, start(text, at)) >= at;
  }

  public static String splice(String text, int start, int end, String replacement) {
    return text.substring(0, start) + replacement + text.substring(end);
  }
}
