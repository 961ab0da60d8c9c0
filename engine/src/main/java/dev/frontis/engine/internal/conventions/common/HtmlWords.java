package dev.frontis.engine.internal.conventions.common;

import dev.frontis.api.html.Html;

/** The words that a browser shows for the HTML of a heading. */
final class HtmlWords {
  private HtmlWords() {}

  /** Returns them on one line, with single spaces. */
  static String of(String html) {
    String plain = html.indexOf('<') < 0 && html.indexOf('&') < 0 ? html : shown(Html.of(html));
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

  private static String shown(Html html) {
    html.elements("svg").forEach(drawing -> drawing.replace(""));
    return html.edited().text();
  }
}
