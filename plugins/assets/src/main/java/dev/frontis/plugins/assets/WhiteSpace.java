package dev.frontis.plugins.assets;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.html.HtmlNode;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Takes comments and runs of white space out of HTML. The rest stays byte for byte, so a browser
 * builds the same elements from the result.
 */
final class WhiteSpace {
  /** Elements in which white space shows or counts. Scripts and their like hold no runs of text. */
  private static final String[] VERBATIM = {"pre", "code", "listing", "svg", "math", "noscript"};

  /** A browser moves stray text out of these, and a comment decides how much goes with it. */
  private static final Set<String> TABLE_PARTS =
      Set.of("table", "thead", "tbody", "tfoot", "tr", "colgroup");

  private static final Pattern SPACE = Pattern.compile("[ \\t\\n\\f\\r]++");

  private WhiteSpace() {}

  static void minify(Html html) {
    BitSet kept = new BitSet();
    for (HtmlElement element : html.elements(VERBATIM)) {
      kept.set(element.start(), element.end());
    }
    for (HtmlElement element : html.elementsWith("style")) {
      if (String.valueOf(element.attribute("style")).contains("white-space")) {
        kept.set(element.start(), element.end());
      }
    }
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
    List<HtmlElement> opening = html.elements();
    int first =
        opening.isEmpty()
            ? 0
            : opening
                .get(opening.size() > 1 && opening.get(0).tag().equals("html") ? 1 : 0)
                .start();
    for (HtmlNode text : html.texts()) {
      String written = text.toString();
      // What lies between the doctype and the first tag of the head is no part of the page.
      if (!kept.get(text.start()) && !(text.start() < first && written.isBlank())) {
        boolean unseen = written.isBlank() && parent(text).equals("head");
        String shorter = collapsed(written, unseen ? "" : " ");
        if (!shorter.equals(written)) {
          text.replace(shorter);
        }
      }
    }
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
