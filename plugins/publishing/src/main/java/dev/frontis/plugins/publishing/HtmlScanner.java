package dev.frontis.plugins.publishing;

import dev.frontis.api.text.Escapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * Reads the headings and the text of an HTML fragment in one pass. It runs on every page, where
 * building a tree would cost as much as converting the Markdown.
 */
final class HtmlScanner {
  private static final Set<String> INLINE =
      Set.of(
          "a", "abbr", "b", "cite", "code", "del", "em", "i", "ins", "kbd", "mark", "q", "s",
          "small", "span", "strong", "sub", "sup", "time", "u", "var");
  private static final Set<String> UNREAD = Set.of("script", "style", "template", "svg", "nav");

  /** A heading; {@code id} is "" if it has none. It spans {@code start} to {@code end}. */
  record Heading(int level, String id, String text, boolean listed, int start, int end) {}

  /** Where an attribute's value lies in its tag. */
  private record Value(int start, int end) {
    String text(String tag) {
      return HtmlScanner.text(tag.substring(start, end), 0, end - start, Integer.MAX_VALUE);
    }
  }

  private HtmlScanner() {}

  static List<Heading> headings(String html) {
    List<Heading> headings = new ArrayList<>();
    for (int at = html.indexOf('<'); at >= 0; ) {
      int end = afterMarkup(html, at);
      int level = level(html, at);
      int close = level == 0 ? -1 : html.indexOf("</h" + level, end);
      if (close >= 0) {
        String tag = html.substring(at, end);
        boolean listed = !attribute(tag, "class").contains("no_toc");
        String text = text(html, end, close, Integer.MAX_VALUE);
        end = afterMarkup(html, close);
        headings.add(new Heading(level, attribute(tag, "id"), text, listed, at, end));
      }
      at = html.indexOf('<', end);
    }
    return headings;
  }

  /** Returns the HTML with each link's address changed, wherever {@code target} gives one. */
  static String withLinks(String html, Function<String, @Nullable String> target) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (int at = html.contains("href=") ? html.indexOf('<') : -1; at >= 0; ) {
      int end = afterMarkup(html, at);
      if (end - at > 3 && html.charAt(at + 1) == 'a' && html.charAt(at + 2) <= ' ') {
        String tag = html.substring(at, end);
        Value href = value(tag, "href");
        String address = href == null ? null : target.apply(href.text(tag));
        if (href != null && address != null) {
          out.append(html, done, at + href.start()).append(Escapes.html(address));
          done = at + href.end();
        }
      }
      at = html.indexOf('<', end);
    }
    return done == 0 ? html : out.append(html, done, html.length()).toString();
  }

  /** Returns what a reader sees, with single spaces, in at most {@code limit} characters. */
  static String text(String html, int from, int to, int limit) {
    StringBuilder out = new StringBuilder(Math.min(to - from, limit));
    int at = from;
    while (at < to && out.length() <= limit) {
      char c = html.charAt(at);
      int next = c == '<' ? afterMarkup(html, at) : at + 1;
      if (c == '&') {
        next = entity(html, at, out);
      } else if (next > at + 1 ? !INLINE.contains(name(html, at)) : c <= ' ') {
        if (!out.isEmpty() && out.charAt(out.length() - 1) != ' ') {
          out.append(' ');
        }
      } else if (next == at + 1) {
        out.append(c);
      }
      at = next;
    }
    if (out.length() > limit) {
      int space = out.lastIndexOf(" ", limit);
      boolean inPair = limit > 0 && Character.isHighSurrogate(out.charAt(limit - 1));
      out.setLength(space > limit / 2 ? space : inPair ? limit - 1 : limit);
    }
    return out.toString().strip();
  }

  /**
   * Returns the end of the tag, comment or unread element at {@code at}; for a lone "<", its own.
   */
  private static int afterMarkup(String html, int at) {
    if (html.startsWith("<!--", at)) {
      return after(html, "-->", at + 4);
    }
    char first = at + 1 < html.length() ? html.charAt(at + 1) : ' ';
    if (first != '/' && first != '!' && !(first < 128 && Character.isLetter(first))) {
      return at + 1;
    }
    int end = at + 1;
    while (end < html.length() && html.charAt(end) != '>') {
      char c = html.charAt(end);
      boolean opensValue = (c == '"' || c == '\'') && html.charAt(end - 1) == '=';
      end = opensValue ? after(html, c == '"' ? "\"" : "'", end + 1) : end + 1;
    }
    end = Math.min(end + 1, html.length());
    if ("stn".indexOf(first) >= 0 && html.charAt(end - 2) != '/') {
      String name = name(html, at);
      if (UNREAD.contains(name)) {
        return after(html, "</" + name + ">", end);
      }
    }
    return html.startsWith("<pre class=\"lineno\">", at) ? after(html, "</pre>", end) : end;
  }

  private static int after(String html, String mark, int from) {
    int found = html.indexOf(mark, from);
    return found < 0 ? html.length() : found + mark.length();
  }

  private static String name(String html, int at) {
    int start = html.startsWith("/", at + 1) ? at + 2 : at + 1;
    int end = start;
    while (end < html.length() && Character.isLetterOrDigit(html.charAt(end))) {
      end++;
    }
    return html.substring(start, end);
  }

  private static int level(String html, int at) {
    if (at + 3 >= html.length() || html.charAt(at + 1) != 'h') {
      return 0;
    }
    int level = html.charAt(at + 2) - '0';
    char next = html.charAt(at + 3);
    return level >= 1 && level <= 6 && (next == '>' || next <= ' ') ? level : 0;
  }

  private static String attribute(String tag, String name) {
    Value value = value(tag, name);
    return value == null ? "" : value.text(tag);
  }

  private static @Nullable Value value(String tag, String name) {
    int at = tag.indexOf(name + "=");
    while (at > 0 && tag.charAt(at - 1) > ' ') {
      at = tag.indexOf(name + "=", at + 1);
    }
    int start = at + name.length() + 1;
    if (at < 0 || start >= tag.length()) {
      return null;
    }
    char quote = tag.charAt(start);
    boolean quoted = quote == '"' || quote == '\'';
    int end = quoted ? ++start : start;
    while (end < tag.length() - 1 && (quoted ? tag.charAt(end) != quote : tag.charAt(end) > ' ')) {
      end++;
    }
    return new Value(start, end);
  }

  /** Appends the character reference at {@code at}, or a lone "&", and returns its end. */
  private static int entity(String html, int at, StringBuilder out) {
    int end = html.startsWith("#", at + 1) ? at + 2 : at + 1;
    while (end < html.length() && Character.isLetterOrDigit(html.charAt(end))) {
      end++;
    }
    if (!html.startsWith(";", end)) {
      out.append('&');
      return at + 1;
    }
    String entity = html.substring(at, end + 1);
    out.append(
        switch (entity) {
          case "&amp;" -> "&";
          case "&lt;" -> "<";
          case "&gt;" -> ">";
          case "&quot;" -> "\"";
          case "&#39;" -> "'";
          default -> Parser.unescapeEntities(entity, false);
        });
    return end + 1;
  }
}
