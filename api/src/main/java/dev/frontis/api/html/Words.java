package dev.frontis.api.html;

import java.util.Arrays;
import java.util.Set;

/** What a reader sees of some HTML as its text. */
final class Words {
  private static final Set<String> INLINE =
      Set.of(
          "a", "abbr", "b", "cite", "code", "del", "em", "i", "ins", "kbd", "mark", "q", "s",
          "small", "span", "strong", "sub", "sup", "time", "u", "var");

  private Words() {}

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
    StringBuilder out = new StringBuilder(to - from);
    int found = Arrays.binarySearch(tokens.starts, 0, tokens.count + 1, from);
    for (int at = found < 0 ? -found - 2 : found; tokens.starts[at] < to; at = next(scan, at)) {
      int start = Math.max(from, tokens.starts[at]);
      int end = Math.min(to, tokens.starts[at + 1]);
      if (tokens.kinds[at] == Tokens.TEXT) {
        append(scan.html.substring(start, end), out);
      } else if (tokens.kinds[at] == Tokens.RAW) {
        // The fallback in an iframe is written as markup, though a browser does not parse it.
        append(
            String.join(
                " ",
                Html.of(scan.html.substring(start, end)).texts().stream()
                    .map(HtmlNode::toString)
                    .toList()),
            out);
      } else if (!INLINE.contains(tokens.names[at])) {
        append(" ", out);
      }
    }
    return out.toString().strip();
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

  private static void append(String text, StringBuilder out) {
    char[] chars = text.toCharArray();
    boolean spaced = out.isEmpty() || out.charAt(out.length() - 1) == ' ';
    int length = 0;
    for (char c : chars) {
      if (c > ' ' || !spaced) {
        chars[length++] = c > ' ' ? c : ' ';
      }
      spaced = c <= ' ';
    }
    if (text.indexOf('&') < 0) {
      out.append(chars, 0, length);
    } else {
      out.append(Entities.decode(new String(chars, 0, length), false));
    }
  }
}
