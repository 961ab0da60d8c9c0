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
