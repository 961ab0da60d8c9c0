package dev.frontis.markdown.internal.gfm;

import dev.frontis.markdown.internal.inline.Chars;
import org.jspecify.annotations.Nullable;

/**
 * Converts a text that holds no Markdown but paragraphs, such as most titles and descriptions,
 * without loading a parser. It gives up at the first sign of anything else.
 */
final class Prose {
  private Prose() {}

  /** The HTML, or null if the text needs the parser. */
  static @Nullable String toHtml(String text) {
    int length = text.length();
    StringBuilder html = null;
    int at = 0;
    while (at < length) {
      if (text.charAt(at) == '\n') {
        at++;
        continue;
      }
      int end = paragraphEnd(text, at);
      if (end < 0) {
        return null;
      }
      if (html == null) {
        html = new StringBuilder(length + 64);
      }
      // Appending a substring is two block copies, where appending a range is a loop.
      String paragraph = text.substring(at, end);
      html.append("<p>").append(paragraph).append("</p>\n");
      at = end;
    }
    return html == null ? "" : html.toString();
  }

  private static int paragraphEnd(String text, int start) {
    int end = lineEnd(text, start);
    while (end > 0 && end + 1 < text.length() && text.charAt(end + 1) != '\n') {
      end = lineEnd(text, end + 1);
    }
    return end;
  }

  /** The end of a line of prose, or -1. No block but a paragraph opens with a letter. */
  private static int lineEnd(String text, int start) {
    if (!Character.isLetter(text.charAt(start))) {
      return -1;
    }
    int length = text.length();
    int at = start;
    for (; at < length; at++) {
      char c = text.charAt(at);
      if ((c >= 'a' && c <= 'z') || c == ' ') {
        continue;
      }
      if (c == '\n') {
        break;
      }
      if (c < 128 && !Chars.isLetterOrDigit(c) && !isHarmless(text, at)) {
        return -1;
      }
    }
    return text.charAt(at - 1) == ' ' ? -1 : at;
  }

  /** A full stop after "www", or a colon before a slash, may be part of an address. */
  private static boolean isHarmless(String text, int at) {
    return switch (text.charAt(at)) {
      case ',', ';', '!', '?', '\'', '(', ')', '-', '/', '%', '$', '+', '=' -> true;
      case '.' -> !text.regionMatches(true, at - 3, "www", 0, 3);
      case ':' -> !text.startsWith("/", at + 1);
      default -> false;
    };
  }
}
