package dev.frontis.engine.internal.conventions.frontis;

import org.jsoup.parser.Parser;

/** The words that a browser shows for the HTML of a heading. */
final class HtmlWords {
  private static final String UNSEEN =
      "(?is)<!--.*?-->|<(svg|style|script)\\b.*?</\\1>|</?[a-z](?:[^<>\"']++|\"[^\"]*+\"|'[^']*+')*+>";

  private HtmlWords() {}

  /** Returns them on one line, with single spaces. */
  static String of(String html) {
    String text =
        html.indexOf('<') < 0
            ? html
            : html.replaceAll("(?i)<br\\b[^<>]*+>", " ").replaceAll(UNSEEN, "");
    String plain = text.indexOf('&') < 0 ? text : Parser.unescapeEntities(text, false);
    StringBuilder words = new StringBuilder();
    for (int at = 0; at < plain.length(); at++) {
      char c = plain.charAt(at);
      if (c > ' ' && c != '\u00a0') {
        words.append(c);
      } else if (words.length() > 0 && words.charAt(words.length() - 1) != ' ') {
        words.append(' ');
      }
    }
    return words.toString().strip();
  }
}
