package dev.frontis.plugins.assets;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeFilter.FilterResult;

/**
 * Takes comments and runs of white space out of HTML. The parser only says where they are, and the
 * rest stays byte for byte, so a browser builds the same elements from the result.
 */
final class Html {
  /** Elements in which white space shows, or whose content is not HTML. */
  private static final Set<String> VERBATIM =
      Set.of(
          "pre",
          "code",
          "textarea",
          "listing",
          "xmp",
          "plaintext",
          "script",
          "style",
          "svg",
          "math",
          "iframe",
          "noscript",
          "noembed",
          "noframes");

  /** A browser moves stray text out of these, and a comment decides how much goes with it. */
  private static final Set<String> TABLE_PARTS =
      Set.of("table", "thead", "tbody", "tfoot", "tr", "colgroup");

  private static final Pattern SPACE = Pattern.compile("[ \\t\\n\\f\\r]++");

  private record Edit(int end, String text) {}

  private Html() {}

  static String minify(String html) {
    Map<Integer, Edit> edits = new TreeMap<>();
    Parser.htmlParser()
        .setTrackPosition(true)
        .parseInput(html, "")
        .filter(
            (node, depth) -> {
              if (node instanceof Element element && keepsSpace(element)) {
                return FilterResult.SKIP_ENTIRELY;
              }
              note(node, html, edits);
              return FilterResult.CONTINUE;
            });
    StringBuilder out = new StringBuilder(html.length());
    int done = 0;
    for (Map.Entry<Integer, Edit> edit : edits.entrySet()) {
      if (edit.getKey() >= done) {
        out.append(html, done, edit.getKey()).append(edit.getValue().text);
        done = edit.getValue().end;
      }
    }
    return out.append(html, done, html.length()).toString();
  }

  private static boolean keepsSpace(Element element) {
    return VERBATIM.contains(element.normalName()) || element.attr("style").contains("white-space");
  }

  private static void note(Node node, String html, Map<Integer, Edit> edits) {
    if (!(node instanceof TextNode || node instanceof Comment)) {
      return;
    }
    Range range = node.sourceRange();
    int start = range.startPos();
    int end = range.endPos();
    if (!range.isTracked() || start >= end || end > html.length()) {
      return;
    }
    String written = html.substring(start, end);
    String parent = node.parent() instanceof Element element ? element.normalName() : "";
    if (node instanceof Comment) {
      if (isIdle(written) && standsAlone(html, start) && !TABLE_PARTS.contains(parent)) {
        edits.put(start, new Edit(end, ""));
      }
    } else if (written.indexOf('<') < 0) {
      String space = parent.equals("head") ? "" : " ";
      edits.put(start, new Edit(end, SPACE.matcher(written).replaceAll(space)));
    }
  }

  /** Conditional comments, server-side includes and notices that start with "!" have a job. */
  private static boolean isIdle(String comment) {
    return comment.startsWith("<!--")
        && comment.endsWith("-->")
        && "[#!<".indexOf(comment.charAt(4)) < 0;
  }

  /** In "&amp;am&lt;!-- --&gt;p;" the comment is all that keeps two texts from joining. */
  private static boolean standsAlone(String html, int start) {
    return start == 0 || html.charAt(start - 1) == '>' || html.charAt(start - 1) <= ' ';
  }
}
