package dev.frontis.markdown.internal.inline;

import java.util.Locale;

/** Finds the ends of the parts of a link. Each method gives the index after the part, or -1. */
public final class Links {
  static final int LONGEST_LABEL = 999;

  /** CommonMark allows a limit, and without one a text of many {@code [a](} is quadratic. */
  static final int MAX_PARENTHESES = 32;

  private Links() {}

  /** An address, which may be empty. */
  static int addressEnd(char[] text, int start, int end) {
    if (start < end && text[start] == '<') {
      for (int at = start + 1; at < end && text[at] != '\n' && text[at] != '<'; at++) {
        if (text[at] == '>') {
          return at + 1;
        }
        at += Escapes.isEscape(text, at, end) ? 1 : 0;
      }
      return -1;
    }
    int depth = 0;
    int at = start;
    for (; at < end; at++) {
      char c = text[at];
      if (c <= ' ' || c == 127 || (c == ')' && depth == 0)) {
        break;
      } else if (c == '(' && ++depth > MAX_PARENTHESES) {
        return -1;
      } else if (c == ')') {
        depth--;
      } else if (c == '\\' && Escapes.isEscape(text, at, end)) {
        at++;
      }
    }
    return depth == 0 ? at : -1;
  }

  static String address(char[] text, int start, int end, boolean python) {
    if (python) {
      return PythonLinks.address(text, start, end);
    }
    int angle = end > start && text[start] == '<' ? 1 : 0;
    return Escapes.resolve(text, start + angle, end - angle);
  }

  static int titleEnd(char[] text, int start, int end) {
    char open = start < end ? text[start] : ' ';
    if (open != '"' && open != '\'' && open != '(') {
      return -1;
    }
    char close = open == '(' ? ')' : open;
    for (int at = start + 1; at < end; at++) {
      if (text[at] == close) {
        return at + 1;
      } else if (text[at] == open) {
        return -1;
      }
      at += Escapes.isEscape(text, at, end) ? 1 : 0;
    }
    return -1;
  }

  /** A label with its brackets. */
  static int labelEnd(char[] text, int start, int end) {
    if (start == end || text[start] != '[') {
      return -1;
    }
    int limit = Math.min(end, start + LONGEST_LABEL + 2);
    for (int at = start + 1; at < limit && text[at] != '['; at++) {
      if (text[at] == ']') {
        return at + 1;
      }
      at += Escapes.isEscape(text, at, end) ? 1 : 0;
    }
    return -1;
  }

  /** A footnote's label, {@code [^name]}, with its brackets. */
  public static int footnoteEnd(char[] text, int start, int end, boolean withSpaces) {
    int after = Chars.startsWith(text, start, end, "[^") ? labelEnd(text, start, end) : -1;
    for (int at = start; at < after; at++) {
      if (text[at] < ' ' || (text[at] == ' ' && !withSpaces)) {
        return -1;
      }
    }
    return after > start + 3 ? after : -1;
  }

  /** The form in which labels are compared. */
  public static String normalize(char[] text, int start, int end) {
    StringBuilder label = new StringBuilder(end - start);
    int at = Chars.skipSpace(text, start, end);
    while (at < end) {
      label.append(text[at++]);
      int next = Chars.skipSpace(text, at, end);
      if (next > at && next < end) {
        label.append(' ');
      }
      at = next;
    }
    // Both ways, so that a sharp s meets "SS".
    return label.toString().toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT);
  }
}
