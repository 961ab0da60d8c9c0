package dev.frontis.plugins.assets;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.html.HtmlNode;
import java.util.BitSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Takes comments and runs of white space out of HTML. The rest stays byte for byte, so a browser
 * builds the same elements from the result.
 */
final class WhiteSpace {
  /** A browser moves stray text out of these, and a comment decides how much goes with it. */
  private static final Set<String> TABLE_PARTS =
      Set.of("table", "thead", "tbody", "tfoot", "tr", "colgroup");

  private static final Set<String> IN_HEAD =
      Set.of("base", "link", "meta", "script", "style", "title");

  private static final Pattern SPACE = Pattern.compile("[ \\t\\n\\f\\r]++");

  private record Head(int start, int end) {}

  private WhiteSpace() {}

  static void minify(Html html) {
    BitSet kept = Preformatted.in(html);
    for (HtmlNode comment : html.comments()) {
      if (!kept.get(comment.start())
          && isIdle(comment.toString())
          && standsAlone(html.toString(), comment.start())
          && !TABLE_PARTS.contains(parent(comment))) {
        comment.replace("");
      }
    }
    for (HtmlElement title : html.elements("title")) {
      if (!kept.get(title.start())) {
        title.setContent(collapsed(title.content(), " "));
      }
    }
    Head head = head(html);
    int opening = afterOpeningComments(html);
    int firstWord = Integer.MAX_VALUE;
    for (HtmlNode text : html.texts()) {
      String written = text.toString();
      if (!written.isBlank() && !kept.get(text.start())) {
        firstWord = Math.min(firstWord, text.start());
      }
      boolean unseen = text.start() > head.start && text.start() < Math.min(head.end, firstWord);
      String shorter = collapsed(written, unseen ? "" : " ");
      boolean leading = text.start() <= opening && written.isBlank();
      if (!kept.get(text.start()) && !leading && !shorter.equals(written)) {
        text.replace(shorter);
      }
    }
  }

  /** White space before all but comments is no part of the page, and is left alone. */
  private static int afterOpeningComments(Html html) {
    int at = 0;
    for (HtmlNode comment : html.comments()) {
      if (!html.toString().substring(at, comment.start()).isBlank()) {
        break;
      }
      at = comment.end();
    }
    return at;
  }

  /** Returns where the head starts and ends, even if its own tags are left out. */
  private static Head head(Html html) {
    int start = Integer.MAX_VALUE;
    for (HtmlElement element : html.elements()) {
      if (element.tag().equals("head")) {
        return new Head(element.start(), element.end());
      } else if (IN_HEAD.contains(element.tag())) {
        start = Math.min(start, element.start());
      } else if (!element.tag().equals("html")) {
        return new Head(start, element.start());
      }
    }
    return new Head(start, Integer.MAX_VALUE);
  }

  private static String collapsed(String text, String space) {
    return text.indexOf('<') < 0 ? SPACE.matcher(text).replaceAll(space) : text;
  }

  private static String parent(HtmlNode node) {
    HtmlElement parent = node.parent();
    return parent == null ? "" : parent.tag();
  }

  /** Conditional comments, server-side includes and notices that start with "!" have a job. */
  private static boolean isIdle(String comment) {
    return comment.endsWith("-->") && "[#!<".indexOf(comment.charAt(4)) < 0;
  }

  /** In "&amp;am&lt;!-- --&gt;p;" the comment is all that keeps two texts from joining. */
  private static boolean standsAlone(String html, int start) {
    return start == 0 || html.charAt(start - 1) == '>' || html.charAt(start - 1) <= ' ';
  }
}
