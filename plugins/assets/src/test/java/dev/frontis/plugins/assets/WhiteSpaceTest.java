package dev.frontis.plugins.assets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.html.Html;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WhiteSpaceTest {
  @Test
  void commentsAndRunsOfSpaceGo() {
    assertThat(
            minify(
                "<head>\n  <title>a</title>\n</head><p>a  <b>b</b>\n\n<i>c</i><!-- d -->\u00a0\u00a0</p>"))
        .isEqualTo("<head><title>a</title></head><p>a <b>b</b> <i>c</i>\u00a0\u00a0</p>");
  }

  @Test
  void whatShowsOrHasAJobStays() {
    String html =
        "<p title='a  b'><code>a  b</code></p><pre>\n a <b>  </b></pre><textarea>a  b</textarea>"
            + "<script>'<!--  -->'  </script><!--[if IE]>  <![endif]--><!--! licence -->"
            + "<p style='white-space: pre'>a  b</p>&am<!-- -->p;";

    assertThat(minify(html)).isEqualTo(html);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div class=\"math display\" data-docs=\"math\">a % b\n+  c</div>",
        "<span class='arithmatex'>a % b\n+ c</span>",
        "<p>\\[a % b\n+ c\\]</p>",
        "<p>\\(a <br>b % c\n+ d<br>\\)</p>",
        "<p>$$a % b\n+ c$$</p>",
        "<p>$a % b\n+ c$</p>",
        "<p>\\begin{align}a % b\n+ c\\end{align}</p>",
        "<div class=\"wide mermaid\">graph LR\n  a --> b\n  b --> c</div>",
        "<div class=\"whitespace-pre-line\">a\n<b>b\nc</b></div>",
        "<div style=\"WHITE-SPACE: pre\">a\n  b</div>",
        "<style>@media print { main p.poem:hover, #b { white-space: pre-line } }</style>"
            + "<p class=poem>a\nb</p><p id=b>a\nb</p>",
        "<style>.song > address{white-space:break-spaces}</style><address>a\nb</address>"
      })
  void formulasDiagramsAndVerseKeepTheirLines(String kept) {
    assertThat(minify("<hr>" + kept + "<p>a \n b</p>")).isEqualTo("<hr>" + kept + "<p>a b</p>");
  }

  @Test
  void aPercentSignOrARuleThatOnlyStopsWrappingKeepsNothing() {
    assertThat(minify("<hr><style>p{white-space:nowrap}</style><p>5%\n  off, $3</p>"))
        .isEqualTo("<hr><style>p{white-space:nowrap}</style><p>5% off, $3</p>");
  }

  @Provide
  Arbitrary<String> soup() {
    return Arbitraries.of(
            "<p>",
            "</p>",
            "<b>",
            "</b>",
            "<pre>",
            "</pre>",
            "<table>",
            "<tr>",
            "<td>",
            "</table>",
            "<textarea>",
            "</textarea>",
            "<a title='a  b'>",
            "<!-- c -->",
            "<head>",
            "</body>",
            "a",
            "&amp;",
            " < ",
            "  ",
            "\n",
            "\r\n",
            "😀")
        .list()
        .ofMaxSize(25)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 2000, seed = "1")
  void aBrowserSeesTheSameElementsAndWords(@ForAll("soup") String html) {
    assertThat(seen(minify(html))).isEqualTo(seen(html));
  }

  private static String minify(String text) {
    Html html = Html.of(text);
    WhiteSpace.minify(html);
    return html.edited().toString();
  }

  private static List<String> seen(String html) {
    Document page = Jsoup.parse(html);
    List<String> seen =
        new ArrayList<>(List.of(page.body().wholeText().strip().replaceAll("\\s+", " ")));
    page.getAllElements().forEach(element -> seen.add(element.tagName() + element.attributes()));
    page.select("pre, textarea").forEach(element -> seen.add(element.wholeText()));
    return seen;
  }
}
