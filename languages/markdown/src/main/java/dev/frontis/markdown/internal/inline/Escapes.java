package dev.frontis.markdown.internal.inline;

import com.vladsch.flexmark.util.sequence.Html5Entities;

/** Backslash escapes and character references. */
public final class Escapes {
  private static final int LONGEST_NAME = 32;

  private Escapes() {}

  /** The range with its escapes and references resolved. */
  public static String resolve(char[] text, int start, int end) {
    int at = start;
    while (at < end && text[at] != '\\' && text[at] != '&') {
      at++;
    }
    if (at == end) {
      return new String(text, start, end - start);
    }
    StringBuilder out = new StringBuilder(end - start).append(text, start, at - start);
    while (at < end) {
      int after = text[at] == '&' ? referenceEnd(text, at, end) : -1;
      if (after > 0) {
        out.append(reference(text, at, after));
        at = after;
      } else {
        at += isEscape(text, at, end) ? 1 : 0;
        out.append(text[at++]);
      }
    }
    return out.toString();
  }

  /** A text with its references resolved, and its backslashes left. */
  public static String references(String html) {
    char[] text = html.replace("\\", "\\\\").toCharArray();
    return resolve(text, 0, text.length);
  }

  static boolean isEscape(char[] text, int at, int end) {
    return text[at] == '\\' && at + 1 < end && Chars.isAsciiPunctuation(text[at + 1]);
  }

  /** The index after what has the form of a reference at an ampersand, or -1. */
  static int referenceEnd(char[] text, int ampersand, int end) {
    int first = ampersand + 1;
    boolean numeric = first < end && text[first] == '#';
    boolean hex = numeric && Chars.startsWith(text, first, end, "#x");
    first += hex ? 2 : numeric ? 1 : 0;
    int limit = Math.min(end, first + (hex ? 6 : numeric ? 7 : LONGEST_NAME));
    int at = first;
    while (at < limit
        && (hex
            ? Chars.isHex(text[at])
            : numeric ? Chars.isDigit(text[at]) : Chars.isLetterOrDigit(text[at]))) {
      at++;
    }
    return at > first && at < end && text[at] == ';' ? at + 1 : -1;
  }

  /** What a reference stands for; itself, if HTML has no such name. */
  static String reference(char[] text, int start, int end) {
    String reference = new String(text, start, end - start);
    if (text[start + 1] == '#') {
      boolean hex = !Chars.isDigit(text[start + 2]);
      int code = Integer.parseInt(reference, hex ? 3 : 2, reference.length() - 1, hex ? 16 : 10);
      boolean valid =
          code > 0 && code <= Character.MAX_CODE_POINT && (code < 0xD800 || code > 0xDFFF);
      return Character.toString(valid ? code : 0xFFFD);
    }
    // The common names spare reading the table of two thousand.
    return switch (reference) {
      case "&amp;" -> "&";
      case "&lt;" -> "<";
      case "&gt;" -> ">";
      case "&quot;" -> "\"";
      case "&nbsp;" -> "\u00a0";
      default -> Html5Entities.entityToString(reference);
    };
  }
}
