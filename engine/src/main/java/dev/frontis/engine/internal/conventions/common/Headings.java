package dev.frontis.engine.internal.conventions.common;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.text.Loose;
import java.util.List;
import java.util.function.UnaryOperator;

/** Finds the title of a Markdown file that names none. */
final class Headings {
  private static final int MOST_ORNAMENTS = 30;
  private static final int MOST_UNDERLINED_LINES = 3;
  private static final int LONGEST_HEADING = 10_000;

  private Headings() {}

  /** Returns the lines that may be a top-level heading, if they open the file after any badges. */
  static String opening(String markdown) {
    String rest = afterOrnaments(markdown);
    int start = 0;
    for (int line = 0; line <= MOST_UNDERLINED_LINES && start < rest.length(); line++) {
      int end = rest.indexOf('\n', start) < 0 ? rest.length() : rest.indexOf('\n', start);
      String text = rest.substring(start, end).strip();
      if (text.isEmpty() || end > LONGEST_HEADING || text.startsWith("##")) {
        break;
      }
      if (line == 0 ? text.startsWith("#") : text.replace('=', ' ').isBlank()) {
        return rest.substring(0, end).stripTrailing();
      }
      start = end + 1;
    }
    return "";
  }

  /**
   * Returns the words that a reader of the page sees in its {@link #opening} heading, or "".
   *
   * @param converter turns Markdown into HTML as the site does
   */
  static String shown(String heading, String page, UnaryOperator<String> converter) {
    if (heading.startsWith("# ") && isOnlyWords(heading)) {
      return HtmlWords.of(heading.substring(2));
    }
    String html = converter.apply(withDefinitions(heading, page)).stripLeading();
    int end = html.indexOf("</h1>");
    if (!html.startsWith("<h1") || end < 0) {
      return "";
    }
    String words = HtmlWords.of(html.substring(0, end));
    return words.isEmpty() ? wordsOfLogo(html.substring(0, end)) : words;
  }

  /** A heading that is one image is read out by that image's alternative text. */
  private static String wordsOfLogo(String heading) {
    List<HtmlElement> images = Html.of(heading).elements("img");
    return images.size() == 1 ? Loose.orEmpty(images.get(0).attribute("alt")).strip() : "";
  }

  /** Most headings hold no sign that Markdown or a syntax could take, and need no conversion. */
  private static boolean isOnlyWords(String heading) {
    for (int at = 2; at < heading.length(); at++) {
      char c = heading.charAt(at);
      if (c != ' ' && c < 128 && !Character.isLetterOrDigit(c)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Brackets are a link only if the page defines their label. A footnote's mark is no part of a
   * title.
   */
  private static String withDefinitions(String heading, String page) {
    String text = heading;
    StringBuilder definitions = new StringBuilder();
    for (String line : heading.contains("[") ? page.lines().toList() : List.<String>of()) {
      String definition = line.strip();
      int colon = definition.startsWith("[") ? definition.indexOf("]:") : -1;
      if (colon > 0 && definition.startsWith("[^")) {
        text = text.replace(definition.substring(0, colon + 1), "");
      } else if (colon > 0) {
        definitions.append("\n\n").append(definition, 0, colon).append("]: #");
      }
    }
    return text + definitions + "\n";
  }

  /**
   * Returns what {@code :title} in a permalink makes of an {@link #opening} heading, or "". It
   * takes out only the commonest marks, whatever syntaxes are on, so that addresses stay put.
   */
  static String forUrl(String heading) {
    String[] lines = heading.split("\n", -1);
    boolean marked = heading.startsWith("# ");
    if (marked && isOnlyWords(heading)) {
      return heading.substring(2).strip();
    }
    String text =
        marked
            ? heading.substring(2).replaceFirst("(?<!\\s)\\s++#++$|\\{[#:][^{}]*\\}$", "")
            : lines.length == 2 ? lines[0] : "";
    return text.replaceAll("!\\[[^\\[\\]]*\\]\\([^()]*\\)", "")
        .replaceAll("\\[([^\\[\\]]*)\\]\\([^()]*\\)", "$1")
        .replaceAll("(\\*{1,2}|`)([^*`]+)\\1", "$2")
        .strip();
  }

  /** Skips the blank lines, images and HTML with which many a README begins. */
  private static String afterOrnaments(String markdown) {
    String rest = markdown.stripLeading();
    for (int line = 0; line < MOST_ORNAMENTS && isOrnament(rest); line++) {
      int end = rest.indexOf('\n', rest.startsWith("<!--") ? rest.indexOf("-->") : 0);
      rest = end < 0 ? "" : rest.substring(end).stripLeading();
    }
    int start = markdown.length() - rest.length();
    boolean code = markdown.startsWith("    ", start - 4) || markdown.startsWith("\t", start - 1);
    return code ? "" : rest;
  }

  private static boolean isOrnament(String text) {
    return text.startsWith("![")
        || text.startsWith("[![")
        || (text.startsWith("<") && !text.startsWith("<pre") && !text.startsWith("<h1"));
  }
}
