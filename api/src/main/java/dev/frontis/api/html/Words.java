package dev.frontis.api.html;

import java.util.Arrays;
import java.util.Set;

/** What a reader sees of some HTML as its text. */
final class Words {
  private static final Set<String> INLINE =
      Set.of(
          "a", "abbr", "b", "cite", "code", "del", "em", "i", "ins", "kbd", "mark", "q", "s",
          "small", "span", "strong", "sub", "sup", "time", "u", "var");

  /** The words are never longer than their HTML, but for a last space. */
  private final char[] chars;

  private int length;

  private Words(int most) {
    chars = new char[most + 1];
  }

  /** Returns the text of a run of tokens with all its white space. */
  static String whole(Tokens tokens, int from, int to) {
    StringBuilder out = new StringBuilder();
    for (int at = from; at < to; at++) {
      String holder = tokens.kinds[at] == Tokens.RAW ? tokens.names[at - 1] : "";
      if (tokens.kinds[at] == Tokens.TEXT || holder.equals("title") || holder.equals("textarea")) {
        String written = tokens.html.substring(tokens.starts[at], tokens.starts[at + 1]);
        out.append(Entities.decode(written, false));
      } else if (tokens.names[at].equals("br")) {
        out.append('\n');
      }
    }
    return out.toString();
  }

  static String of(Scan scan, int from, int to) {
    Tokens tokens = scan.tokens();
    Words words = new Words(to - from);
    int found = Arrays.binarySearch(tokens.starts, 0, tokens.count + 1, from);
    for (int at = found < 0 ? -found - 2 : found; tokens.starts[at] < to; at = next(scan, at)) {
      int start = Math.max(from, tokens.starts[at]);
      int end = Math.min(to, tokens.starts[at + 1]);
      if (tokens.kinds[at] == Tokens.TEXT) {
        words.add(scan.html, start, end);
      } else if (tokens.kinds[at] == Tokens.RAW) {
        // The fallback in an iframe is written as markup, though a browser does not parse it.
        for (HtmlNode text : Html.of(scan.html.substring(start, end)).texts()) {
          words.add(scan.html, start + text.start(), start + text.end());
          words.addSpace();
        }
      } else if (!INLINE.contains(tokens.names[at])) {
        words.addSpace();
      }
    }
    return new String(words.chars, 0, words.length).strip();
  }

  /** Returns the next token, or the one after an element that is no part of the text. */
  static int next(Scan scan, int token) {
    Tokens tokens = scan.tokens();
    boolean skipped =
        tokens.kinds[token] == Tokens.START
            && switch (tokens.names[token]) {
              case "script", "style", "template", "svg", "nav" -> true;
              case "pre" -> scan.html.startsWith("<pre class=\"lineno\">", tokens.starts[token]);
              default -> false;
            };
    return skipped ? scan.nesting().ends[token] : token + 1;
  }

  private void addSpace() {
    if (length > 0 && chars[length - 1] != ' ') {
      chars[length++] = ' ';
    }
  }

  /** Copies the text whole, which is quicker than by character, and then closes up its spaces. */
  private void add(String html, int start, int end) {
    char[] out = chars;
    int first = length;
    int kept = first;
    boolean spaced = first == 0 || out[first - 1] == ' ';
    boolean escaped = false;
    html.getChars(start, end, out, first);
    for (int at = first; at < first + end - start; at++) {
      char c = out[at];
      if (c > ' ' || !spaced) {
        out[kept++] = c > ' ' ? c : ' ';
      }
      spaced = c <= ' ';
      escaped |= c == '&';
    }
    length = kept;
    if (escaped) {
      String text = Entities.decode(new String(out, first, kept - first), false);
      text.getChars(0, text.length(), out, first);
      length = first + text.length();
    }
  }
}
