package dev.frontis.sitetests.publishing;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.Preview;
import dev.frontis.engine.testing.TestSite;
import dev.frontis.engine.testing.browser.Browser;
import dev.frontis.engine.testing.browser.InBrowsers;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The index and the theme's script, which must agree on what a word is. */
@InBrowsers
class SearchInBrowserTest {
  private static final int FILLERS = 260;

  @TempDir static Path folder;
  private Browser browser;
  private static Preview preview;

  @BeforeAll
  static void serve() throws IOException {
    TestSite site =
        Published.site(
            folder,
            "",
            "long.md",
            "# Long\n\nAardvark.\n\n## Middle\n\n"
                + "filling ".repeat(9000)
                + "\n\n## End\n\nZymurgy.",
            "kettle.md",
            "# Kettle\n\nIt boils.",
            "heading.md",
            "# Tools\n\n## Kettle\n\nIt sings.",
            "text.md",
            "# Notes\n\nA kettle, a `LoaderRegistry`, Hōjicha, ΟΔΟΣ, हिन्दी and مُحَمَّد.",
            "zh.md",
            "# 茶\n\n乌龙茶需要用沸水冲泡，Java也一样。",
            "ja.md",
            "# 緑\n\nお茶をいれるときはガラスのポットを使います。",
            "de.md",
            page("locale: de", "# Kessel\n\nKein kettle."),
            "odd.md",
            page("title: '" + Published.AWKWARD + "'", "Quaint."));
    for (int i = 0; i < FILLERS; i++) {
      site.with("many/" + i + ".md", "Common unique" + i + "x " + ("w" + i + "q").repeat(12));
    }
    InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    preview = Frontis.serve(BuildOptions.builder(folder).build(), address, result -> {});
  }

  @BeforeEach
  void openSearch() {
    open("kettle/");
  }

  @AfterAll
  static void stop() {
    if (preview != null) {
      preview.close();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "zymurgy, /base/long/#end, Zymurgy",
    "zymu, /base/long/#end, Zymu",
    "aardvark zymurgy, /base/long/, Aardvark",
    "registry, /base/text/, Registry",
    "HOJICHA, /base/text/, Hōjicha",
    "οδός, /base/text/, ΟΔΟΣ",
    "हिन्दी, /base/text/, हिन्दी",
    "محمد, /base/text/, مُحَمَّد",
    "沸水冲泡, /base/zh/, 沸水冲泡",
    "龙, /base/zh/, 龙",
    "java也, /base/zh/, Java也",
    "ｶﾞﾗｽ, /base/ja/, ガラス",
    "unique99x, /base/many/99/, unique99x",
    "common unique0x, /base/many/0/, Common"
  })
  void findsTheOnePageThatHasTheWords(String query, String href, String marked) {
    assertThat(search(query)).isEqualTo(List.of(href));
    assertThat(browser.text(".search mark")).isEqualTo(marked);
  }

  @Test
  void ranksTitlesOverHeadingsOverText() {
    assertThat(search("kettle"))
        .isEqualTo(List.of("/base/kettle/", "/base/heading/#kettle", "/base/text/"));
  }

  @Test
  void needsEveryWord() {
    assertThat(List.of("kettle zymurgy", "水沸", "?!")).map(this::search).containsOnly(List.of());
    assertThat(browser.text(".search [role=status]")).isEqualTo("Nothing found");
  }

  @Test
  void showsTitlesAsText() {
    search("quaint");
    assertThat(browser.text(".search strong")).isEqualTo(Published.AWKWARD);
  }

  @Test
  void showsMoreResultsOnRequest() {
    assertThat(search("common")).hasSize(5);
    assertThat(browser.text(".search [role=status]")).isEqualTo("Results: " + FILLERS);
    browser.click(".search .more");
    browser.await("document.activeElement.matches('.search li:nth-child(6) a')");
  }

  @Test
  void aPageSearchesItsOwnLocale() {
    open("de/");
    assertThat(search("kettle")).isEqualTo(List.of("/base/de/"));
  }

  private void open(String path) {
    browser.open(preview.uri().resolve("/base/" + path));
    browser.click(".open-search");
  }

  private List<String> search(String query) {
    return new SearchBox(browser).find(query);
  }
}
