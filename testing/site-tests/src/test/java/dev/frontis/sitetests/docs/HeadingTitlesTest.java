package dev.frontis.sitetests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.testkit.BuiltSite;
import dev.frontis.testkit.SiteHarness;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeadingTitlesTest {
  private static final String[] PIECES =
      "a¦b c¦ ¦ ¦*¦**¦_¦`¦\\*¦\\_¦&amp;¦&copy;¦&¦<b>¦</b>¦ < ¦[¦]¦(u)¦[r]¦![i](u)¦:tea:¦~~¦$x$¦\"¦--¦#¦==¦茶"
          .split("¦", -1);

  private static SiteHarness site(String markdownSettings) {
    return SiteHarness.with()
        .config("theme: frontis\ntitle: S\nmarkdown: {" + markdownSettings + "}");
  }

  private static String title(BuiltSite site, String page) {
    return Jsoup.parse(site.text(page + "/index.html")).title().replace(" | S", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dialect: gfm", "dialect: kramdown", "engine: flexmark", Pages.MKDOCS})
  void anyTitleIsWhatItsHeadingShows(String reader) {
    Random random = new Random(25);
    SiteHarness harness = site(reader);
    for (int i = 0; i < 60; i++) {
      StringBuilder heading = new StringBuilder("# T ");
      random.ints(8, 0, PIECES.length).forEach(piece -> heading.append(PIECES[piece]));
      harness = harness.file(i + ".md", heading + "\n\nText.\n\n[r]: /r\n");
    }
    BuiltSite site = harness.build();
    for (int i = 0; i < 60; i++) {
      Document page = Jsoup.parse(site.text(i + "/index.html"));
      page.select("img").remove();
      assertThat(page.select("h1")).hasSize(1);
      assertThat(title(site, "" + i)).isEqualTo(page.select("h1").text());
    }
  }

  @Test
  void headingsOfEveryFormGiveTheirWords() {
    Map<String, String> titles = new LinkedHashMap<>();
    titles.put("# Q&amp;A on snake\\_case", "Q&A on snake_case");
    titles.put("# Why 2 * 3 * 4 is 24 ##", "Why 2 * 3 * 4 is 24");
    titles.put("#\t_Tea_ `<T> :tea:` :tea: {#id}", "Tea <T> :tea: 🍵");
    titles.put("Two\nlines\n===", "Two lines");
    titles.put("# Pot [![CI][b]][u] [1]\n\n[b]: b.svg\n[u]: /u", "Pot [1]");
    titles.put("# Pot[^n] <img alt=\"a > b\" src=\"x\"><br>lid\n\n[^n]: Note", "Pot lid");
    titles.put(
        "# See [[Other]] and [[other|that]], not [[Nothing]]",
        "See Other and that, not [[Nothing]]");
    titles.put("# {{ braces }}", "{{ braces }}");
    titles.put("---\n---\n# {{ site.title }}", "Page8");
    titles.put("    # a comment in code", "Page9");
    titles.put("#hashtag", "Page10");
    titles.put("# ![The logo](logo.png)", "The logo");
    SiteHarness harness = site("").file("other.md", "Text");
    int number = 0;
    for (String text : titles.keySet()) {
      harness = harness.file("page" + number++ + ".md", text + "\n");
    }
    BuiltSite site = harness.build();
    number = 0;
    for (String expected : titles.values()) {
      assertThat(title(site, "page" + number++)).isEqualTo(expected);
    }
  }

  @Test
  void menusAndWikiLinksKnowAPageByThoseWords() {
    BuiltSite site =
        site("").file("a.md", "# _Q_ &amp; A").file("b.md", "# B\n\n[[Q & A]]").build();
    Document page = Jsoup.parse(site.text("b/index.html"));
    assertThat(page.select("nav a[href=/a/]").eachText()).contains("Q & A");
    assertThat(page.select(".prose a[href=/a/]").text()).isEqualTo("Q & A");
  }

  @Test
  void aProblemInAHeadingIsReportedOnce() {
    assertThat(site(Pages.MKDOCS).file("a.md", "\n# A :material-teaa:").build().problems())
        .singleElement()
        .satisfies(problem -> assertThat(problem.line()).isEqualTo(2));
  }
}
