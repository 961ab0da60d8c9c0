package dev.frontis.plugins.gems;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jsoup.Jsoup;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeFilter;

/** Changes parts of some HTML, and leaves every other character of it as it was written. */
final class HtmlEdits {
  private record Edit(int start, int end, String text) {}

  private final String html;
  private final Element body;
  private final List<Edit> edits = new ArrayList<>();

  HtmlEdits(String html) {
    this.html = html;
    body = Jsoup.parse(html, "", Parser.htmlParser().setTrackPosition(true)).body();
  }

  Element body() {
    return body;
  }

  /** Changes each run of text in the body, as it is written, except within the named elements. */
  HtmlEdits changeText(Set<String> except, UnaryOperator<String> change) {
    body.filter(
        (node, depth) -> {
          // Markup in a textarea or a title would be shown as it is written.
          if (node instanceof Element
              && (except.contains(node.normalName())
                  || node.nameIs("textarea")
                  || node.nameIs("title"))) {
            return NodeFilter.FilterResult.SKIP_ENTIRELY;
          }
          Range range = node.sourceRange();
          if (node instanceof TextNode && !(node instanceof CDataNode) && range.isTracked()) {
            replace(
                range.startPos(),
                range.endPos(),
                change.apply(html.substring(range.startPos(), range.endPos())));
          }
          return NodeFilter.FilterResult.CONTINUE;
        });
    return this;
  }

  void prepend(Element element, String text) {
    replace(element.sourceRange().endPos(), element.sourceRange().endPos(), text);
  }

  /** Writes the start tag of an element anew, with the attributes that it has now. */
  void rewriteStartTag(Element element) {
    Range range = element.sourceRange();
    if (range.isTracked() && !range.isImplicit()) {
      replace(
          range.startPos(),
          range.endPos(),
          "<" + element.tagName() + element.attributes().html() + ">");
    }
  }

  private void replace(int start, int end, String text) {
    edits.add(new Edit(start, end, text));
  }

  String result() {
    edits.sort(Comparator.comparingInt(Edit::start));
    StringBuilder out = new StringBuilder(html.length() + 256);
    int done = 0;
    for (Edit edit : edits) {
      // The parser mends misnested markup with copies of an element, which share its place.
      if (edit.start >= done) {
        out.append(html, done, edit.start).append(edit.text);
        done = edit.end;
      }
    }
    return out.append(html, done, html.length()).toString();
  }
}
