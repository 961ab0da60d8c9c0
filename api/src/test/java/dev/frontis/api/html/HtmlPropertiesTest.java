package dev.frontis.api.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.api.Test;

/** Holds the tokenizer to jsoup on seeded soups of markup, and to itself after changes. */
class HtmlPropertiesTest {
  private static final int RUNS = 4000;

  /** No element here makes a parser move or copy another, so jsoup's tree is in source order. */
  private static final String[] SOUP =
      ("<|>|</|/|/>|<span|<SPAN |<x-y |</span>|<br|=|\"|'| |\n|a|B|id| c=| d='| e=\"|-|--|!"
              + "|<!--|-->|--!>|<?|<script>|</script>|</script|<script |<style>|</STYLE>"
              + "|<xmp>|</xmp>|<iframe>|</iframe>|&|amp|;|&amp;|&lt|&not|&notin;|&#|x41|65|&copy=|🍵")
          .split("\\|", -1);

  private static final String[] BLOCKS =
      ("<div>|<p>|<ul><li>|<li>|</ul>|</li>|<dl><dt>|<dd>|<dt>|</dl>|<h2>|<h3>|</h2>|</div>|<br>"
              + "|<hr>|<pre>|</pre>|<table><tbody><tr><td>a<td>b<tr><th>c</table>|x|y")
          .split("\\|", -1);

  @Test
  void elementsAttributesCommentsAndTextAreThoseOfJsoup() {
    Random random = new Random(1);
    for (int run = 0; run < RUNS; run++) {
      // The ending closes any tag that is open, about which jsoup and the standard disagree.
      String text = "<body>." + soup(SOUP, 16, random) + " '\"'>\"'>.";
      Html html = Html.of(text);
      Element body = Jsoup.parse(text).body();

      List<String> elements = new ArrayList<>();
      for (Element element : body.getAllElements()) {
        Map<String, String> attributes = new LinkedHashMap<>();
        element.attributes().forEach(it -> attributes.put(it.getKey(), it.getValue()));
        elements.add(element.normalName() + attributes);
      }
      assertThat(html.elements().stream().map(it -> it.tag() + it.attributes()))
          .as(text)
          .isEqualTo(elements);

      StringBuilder words = new StringBuilder();
      body.nodeStream(TextNode.class)
          .filter(node -> !node.parentNameIs("iframe") && !node.parentNameIs("xmp"))
          .forEach(node -> words.append(node.getWholeText()));
      assertThat(String.join("", html.texts().stream().map(HtmlNode::text).toList()))
          .as(text)
          .isEqualTo(words.toString());

      List<String> comments = body.nodeStream(Comment.class).map(Comment::getData).toList();
      for (HtmlNode comment : html.comments()) {
        assertThat(comments).as(text).anyMatch(it -> comment.toString().startsWith("<!--" + it));
      }
    }
  }

  @Test
  void elementsEndWhereTheyDoInJsoup() {
    Random random = new Random(2);
    for (int run = 0; run < RUNS; run++) {
      String text = "<body>" + soup(BLOCKS, 10, random);
      assertThat(Html.of(text).elements().stream().map(it -> it.tag() + ":" + it.text()))
          .as(text)
          .isEqualTo(
              Jsoup.parse("<!doctype html>" + text).body().getAllElements().stream()
                  .map(it -> it.normalName() + ":" + it.wholeText())
                  .toList());
    }
  }

  @Test
  void tokensThatAreCarriedOverChangesAreThoseOfAFreshScan() {
    Random random = new Random(3);
    for (int run = 0; run < 5 * RUNS; run++) {
      Html html = Html.of(soup(SOUP, 30, random));
      html.elements();
      int length = html.toString().length();
      for (int i = random.nextInt(4); i >= 0; i--) {
        int start = random.nextInt(length + 1);
        html.replace(start, Math.min(length, start + random.nextInt(4)), soup(SOUP, 3, random));
      }
      Html edited = html.edited();
      assertThat(table(edited.scan.tokens()))
          .as("%s became %s", html, edited)
          .isEqualTo(table(Tokens.scan(edited.toString())));
    }
  }

  @Test
  void anAttributeThatIsSetIsReadBackAndNoOtherChanges() {
    Random random = new Random(4);
    for (int run = 0; run < RUNS; run++) {
      Html html = Html.of("<span " + soup(SOUP, 8, random) + " '\"'>\"'>");
      if (!html.elements("span").isEmpty()) {
        HtmlElement span = html.elements().get(0);
        String value = soup(SOUP, 4, random);
        span.setAttribute("c", value);
        Map<String, String> expected = span.attributes();
        expected.put("c", value);
        assertThat(html.edited().elements().get(0).attributes()).as("%s", html).isEqualTo(expected);
      }
    }
  }

  @Test
  void wordsAreTheTextWithSingleSpacesBetweenAnyTwoPlaces() {
    Random random = new Random(5);
    for (int run = 0; run < RUNS; run++) {
      Html html = Html.of(soup(SOUP, 20, random));
      int end = random.nextInt(html.toString().length() + 1);
      int start = random.nextInt(end + 1);
      assertThat(html.words(start, end))
          .as("%s", html)
          .hasSizeLessThanOrEqualTo(end - start)
          .doesNotContain("\n", "  ");

      Html blocks = Html.of(soup(BLOCKS, 10, random));
      assertThat(blocks.words().replace(" ", "")).isEqualTo(blocks.text().replace("\n", ""));
    }
  }

  private static List<String> table(Tokens tokens) {
    List<String> rows = new ArrayList<>();
    for (int at = 0; at < tokens.count; at++) {
      rows.add(tokens.kinds[at] + tokens.names[at] + ":" + tokens.starts[at + 1]);
    }
    return rows;
  }

  private static String soup(String[] pieces, int most, Random random) {
    StringBuilder out = new StringBuilder();
    random.ints(random.nextInt(most + 1), 0, pieces.length).forEach(i -> out.append(pieces[i]));
    return out.toString();
  }
}
