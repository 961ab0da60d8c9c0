package dev.frontis.api.html;

import org.jsoup.parser.Parser;

/** Decodes character references. jsoup has the standard's list, and loads only for a rare one. */
final class Entities {
  private Entities() {}

  static String decode(String text, boolean inAttribute) {
    int at = text.indexOf('&');
    if (at < 0) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    int done = 0;
    for (; at >= 0; at = text.indexOf('&', done)) {
      out.append(text, done, at);
      done = text.startsWith("#", at + 1) ? at + 2 : at + 1;
      while (done < text.length() && Character.isLetterOrDigit(text.charAt(done))) {
        done++;
      }
      // In an attribute, a name before "=" is a key of a query.
      boolean key = inAttribute && text.startsWith("=", done) && text.charAt(at + 1) != '#';
      done += text.startsWith(";", done) ? 1 : 0;
      String written = text.substring(at, done);
      out.append(key || written.length() < 3 ? written : character(written, inAttribute));
    }
    return out.append(text, done, text.length()).toString();
  }

  private static String character(String reference, boolean inAttribute) {
    return switch (reference) {
      case "&amp;" -> "&";
      case "&lt;" -> "<";
      case "&gt;" -> ">";
      case "&quot;" -> "\"";
      case "&#39;" -> "'";
      case "&nbsp;" -> "\u00a0";
      default -> Parser.unescapeEntities(reference, inAttribute);
    };
  }
}
