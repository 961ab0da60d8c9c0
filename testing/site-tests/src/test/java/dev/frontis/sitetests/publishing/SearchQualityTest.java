package dev.frontis.sitetests.publishing;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.text.Bundled;
import dev.frontis.api.text.Json;
import dev.frontis.engine.testing.TestSite;
import dev.frontis.engine.testing.browser.Browser;
import dev.frontis.engine.testing.browser.InBrowsers;
import dev.frontis.engine.testing.browser.WebServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the theme's search finds, and in which order. */
@InBrowsers
class SearchQualityTest {
  @TempDir static Path folder;
  private static TestSite site;
  private static WebServer server;
  private Browser browser;

  @BeforeAll
  static void build() throws IOException {
    site =
        Published.site(
                folder,
                "javadoc: {from: _api}",
                "base.md",
                "# The base path\n\nA base has a path. A path has a base. Each `data_base_path` too.",
                "mention.md",
                "# Hosting\n\nSet `base_path`, always `base_path`, and `search.max_text`.",
                "settings.md",
                "# Settings\n\n## Old\n\nSee `base_path`.\n\n"
                    + "filling ".repeat(900)
                    + "\n\n## Hosts\n\nAgain `base_path`.\n\n## Keys\n\n| Key | Use |\n|-|-|\n"
                    + "| `url`, `base_path` | Where |\n\n- `max_text`: how much",
                "max.md",
                "# Max text search\n\nThe max text of a search.",
                "cpp.md",
                "# Native\n\nWritten in C++17.",
                "sharp.md",
                "# Managed\n\nWritten in C#, 用C#写.",
                "plain.md",
                "# Old\n\nWritten in C.",
                "places.md",
                "# Places\n\nStraße, Łódź, Işık, Ærø, Đà, Oʻahu, ٤٢ and مدرسة.",
                "hooks.md",
                "# Events\n\nWe configure a webhook, and copy it.\n\n## Retry on failure\n\nSoon.",
                "failure.md",
                "# Failure to retry on time\n\nRetry on failure, and retry on failure again.",
                "guide/index.md",
                "# Guide",
                "guide/deep/index.md",
                "# Deep",
                "guide/deep/start.md",
                "# Start\n\nQuokka.\n\n## Second\n\nWombat. Pour slowly.",
                "de.md",
                page("locale: de", "# Orte\n\nViele Häuser."),
                "fr.md",
                page("locale: fr", "# Lieux\n\nLa sécurité est configurée."),
                "ru.md",
                page("lang: ru", "# Места\n\nО настройках."),
                "ar.md",
                page("locale: ar", "# مكان\n\nالكتاب"),
                "ar2.md",
                page("locale: ar", "# آخر\n\nقلم"),
                "old.html",
                page(
                    "layout: none\nsearch: false",
                    "<button class=open-search>Search</button><dialog class=search data-found=Found"
                        + " data-none=None data-index=/base/search.json></dialog>"
                        + "<script src=/base/old.js></script>"),
                "old.js",
                Bundled.text(SearchQualityTest.class, "search-0.1.0.js"),
                "_api/element-list",
                "org.tea\n",
                "_api/org/tea/TeaPot.html",
                "",
                "_api/member-search-index.js",
                """
                memberSearchIndex = [{"p":"org.tea","c":"TeaPot","l":"pour(Cup)","u":"pour(org.tea.Cup)"},
                {"p":"org.tea","c":"TeaPot","l":"TeaPot()","u":"%3Cinit%3E()"},
                {"p":"org.tea","c":"TeaPot","l":"MAX_HEAT"}];updateSearchResults();""")
            .build(options -> options.strict(true));
    server = new WebServer(site.result().destination(), "/base");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private SearchBox open(String path) {
    return SearchBox.open(browser, server.uri(path));
  }

  /** Takes pairs of a query and its first result, under the base path; "" for none. */
  private static void assertFirst(SearchBox box, String... pairs) {
    Map<String, String> expected = new TreeMap<>();
    Map<String, String> actual = new TreeMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      expected.put(pairs[i], pairs[i + 1]);
      actual.put(pairs[i], box.find(pairs[i]).stream().findFirst().orElse("/base").substring(5));
    }
    assertThat(actual).isEqualTo(expected);
  }

  @Test
  void anExactNameComesFirstAndItsDefinitionBeforeThat() {
    SearchBox box = open("/base/");
    assertThat(box.find("base_path"))
        .containsExactly("/base/settings/#keys", "/base/mention/", "/base/base/");
    assertThat(browser.text(".search mark")).isEqualTo("base_path");
    assertFirst(
        box,
        "base path",
        "/base/",
        "max_text",
        "/settings/#keys",
        "search.max_text",
        "/mention/",
        "retry on failure",
        "/hooks/#retry-on-failure");
  }

  @Test
  void cPlusPlusIsNotCSharp() {
    SearchBox box = open("/base/");
    assertThat(box.find("C++")).containsExactly("/base/cpp/");
    assertThat(box.find("written in c#")).containsExactly("/base/sharp/");
    assertThat(browser.eval("document.querySelector('.search mark:last-of-type').textContent"))
        .isEqualTo("C#");
    assertFirst(box, "C written", "/plain/", "用C#", "/sharp/", "F#", "");
  }

  @Test
  void foldsLettersThatHaveNoAccentToTakeOff() {
    SearchBox box = open("/base/");
    for (String query : List.of("strasse lodz isik", "STRAẞE aero da oahu", "42 مدرسه", "łódź")) {
      assertThat(box.find(query)).as(query).containsExactly("/base/places/");
      assertThat(box.status()).as("not taken for a typo").isEqualTo("Results: 1");
    }
    assertThat(browser.text(".search mark")).isEqualTo("Łódź");
  }

  @Test
  void stemsByThePagesLanguage() {
    Map.of(
            "/base/", Map.of("webhooks configuring copies", "hooks", "настройками", "ru"),
            "/de/", Map.of("hauses", "de"),
            "/fr/", Map.of("configurer securites", "fr"),
            "/ar/", Map.of("كتاب", "ar", "بالقلم", "ar2"))
        .forEach(
            (path, queries) -> {
              SearchBox box = open(path);
              queries.forEach(
                  (query, name) -> {
                    assertThat(box.find(query)).as(query).containsExactly("/base/" + name + "/");
                    assertThat(box.status()).as("not taken for a typo").doesNotContain("(");
                    assertThat(browser.shows(".search mark")).as(query).isTrue();
                  });
            });
    assertThat(site.files().keySet())
        .filteredOn(path -> path.contains("/stem-"))
        .map(path -> path.substring("search-index/".length()))
        .containsExactlyInAnyOrder(
            "site/stem-en.js",
            "site/stem-ru.js",
            "de/stem-de.js",
            "fr/stem-fr.js",
            "ar/stem-ar.js");
  }

  @Test
  void forgivesOneTypoWhenNothingMatches() {
    SearchBox box = open("/base/");
    for (String typo : List.of("wbehook", "webhok", "websook", "xwebhook", "ebhook", "gebhook")) {
      assertThat(box.find(typo)).as(typo).containsExactly("/base/hooks/");
      assertThat(box.status()).isEqualTo("Results: 1 (webhook)");
    }
    assertFirst(box, "base_pth", "/settings/#keys", "wbehok", "", "wbehook cpoy", "");
  }

  @Test
  void aResultNamesItsPlaceInTheSiteAndInThePage() {
    open("/base/").find("wombat");
    assertThat(browser.text(".search div > small")).isEqualTo("Guide › Deep");
    assertThat(browser.text(".search strong")).isEqualTo("Start › Second");
    assertThat(browser.violations()).isEmpty();
  }

  @Test
  void theQuerySurvivesBack() {
    SearchBox box = open("/hooks/");
    for (String query : List.of("wombat", "soon")) {
      String target = box.find(query).get(0);
      browser.click(".search a");
      browser.await("location.pathname + location.hash == " + Json.of(target));
      browser.await(
          "document.readyState == 'complete' && !document.querySelector('.search[open]')");
      browser.back();
      browser.await("document.activeElement.matches('.search[open] a')");
      assertThat(browser.eval("document.querySelector('.search input').value")).isEqualTo(query);
    }
    browser.type(".search input", Browser.ESCAPE);
    assertThat(browser.eval("'search' in history.state && !history.state.search")).isEqualTo(true);
  }

  @Test
  void findsClassesAndMembers() {
    SearchBox box = open("/base/");
    String pot = "/api/org/tea/TeaPot.html";
    assertFirst(
        box,
        "TeaPot",
        pot,
        "org.tea.TeaPot",
        pot,
        "TeaPot#pour",
        pot + "#pour(org.tea.Cup)",
        "max_heat",
        pot + "#MAX_HEAT");
    assertThat(box.find("teapot")).hasSize(3);
    assertThat(box.find("pour")).contains("/base/guide/deep/start/#second");
  }

  @Test
  void theScriptOfTheFirstReleaseStillReadsTheIndex() {
    assertFirst(
        open("/old/"),
        "straße",
        "/places/",
        "C++ native",
        "/cpp/",
        "wombat",
        "/guide/deep/start/#second",
        "teapot",
        "/api/org/tea/TeaPot.html");
  }

  @Test
  void aQueryThatReachesEveryPieceStaysUnder300Kilobytes(@TempDir Path other) throws IOException {
    Random random = new Random(29);
    List<String> words =
        Stream.generate(() -> Long.toString(random.nextLong() >>> 1, 36).replaceAll("\\d", "e"))
            .limit(30_000)
            .toList();
    Path output =
        Published.site(other, "", "index.md", "Home", "all.html", page("", String.join(" ", words)))
            .build()
            .result()
            .destination();
    assertThat(output.resolve("search-index/site/words-50.json")).exists();
    try (WebServer large = new WebServer(output, "/base")) {
      String query = String.join(" ", words.subList(0, 200));
      assertThat(SearchBox.open(browser, large.uri("/")).find(query)).containsExactly("/base/all/");
      long bytes =
          large.requests().stream()
              .filter(path -> path.contains("/search"))
              .mapToLong(
                  path -> output.resolve(path.substring("/base/".length())).toFile().length())
              .sum();
      assertThat(bytes).isBetween(200_000L, 300_000L);
    }
  }

  @Test
  void worksUnderAnyFolderAndFromADisk(@TempDir Path other) throws IOException {
    Path output =
        Published.site(other, "relative_urls: {disk: true}", "index.md", "# Home\n\nWelcome.")
            .with("a/b.md", "# Bee\n\n## Hive\n\nBuzzing.")
            .build()
            .result()
            .destination();
    try (WebServer moved = new WebServer(output, "/else/where")) {
      assertThat(SearchBox.open(browser, moved.uri("/a/b/")).find("buzzes"))
          .containsExactly("/else/where/a/b/#hive");
    }
    SearchBox box = SearchBox.open(browser, output.resolve("a/b/index.html").toUri());
    assertThat(box.find("buzzes")).singleElement().asString().endsWith("/a/b/index.html#hive");
    assertThat(box.find("welcome"))
        .containsExactly(output.resolve("index.html").toUri().getRawPath());
    assertThat(site.files()).doesNotContainKey("search-index/locales.js");
  }
}
