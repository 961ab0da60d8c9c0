package dev.frontis.demo;

import static dev.frontis.demo.Demo.BASE;
import static dev.frontis.demo.Demo.HOST;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputIT {
  private static final String LABEL = "A label that reads </script> & \"x\"";

  private static Demo demo;

  @BeforeAll
  static void build(@TempDir Path output) {
    demo = Demo.build(output);
  }

  private static List<String> texts(String url, String selector) {
    return demo.page(url).select(selector).eachText();
  }

  private static Document xml(String path) throws IOException {
    return Jsoup.parse(Files.readString(demo.output().resolve(path)), Parser.xmlParser());
  }

  @ParameterizedTest
  @CsvSource({
    "yaml, YAML, steep Sencha in 250 ml of water at 70 °C",
    "toml, TOML, steep Tieguanyin in 250 ml of water at 95 °C",
    "json, JSON, steep Assam in 250 ml of water at 100 °C",
    "org, Org, steep Silver Needle at 85 °C"
  })
  void readsEachFormatOverItsFoldersDefaults(String name, String title, String sentence) {
    Document page = demo.page("/workshop/front-matter/" + name + "/");
    assertThat(page.select("h1").text()).isEqualTo(title);
    assertThat(page.select(".prose p").text()).contains(sentence);
  }

  @Test
  void paginatesPostsNewestFirst() {
    assertThat(texts("/journal/", ".posts a"))
        .containsExactly(
            "Why green tea turns bitter", "Smoke and pine", "A tea timer, three ways", LABEL);
    assertThat(texts("/journal/page/2/", ".posts a"))
        .containsExactly("Tea without a kettle", "The first flush");
    assertThat(texts("/journal/page/2/", ".posts div p").get(1))
        .startsWith("After the winter’s rest")
        .endsWith("picking begins.");
    assertThat(texts("/journal/smoke-and-pine/", ".neighbours a"))
        .containsExactly("Newer Why green tea turns bitter", "Older A tea timer, three ways");
  }

  @Test
  void hasSomePagesInGerman() {
    assertThat(texts("/de/", ".menu a")).containsExactly("Tagebuch", "Werkstatt");
    assertThat(texts("/de/journal/", ".posts a")).containsExactly("Tee ohne Kessel");
    assertThat(texts("/de/workshop/languages/", "h1, td + td"))
        .containsExactly("Sprachen", "de", "eine Tasse", "3 Tassen", "Samstag, Juni 2025");
  }

  @Test
  void saysWhatItSkippedAndWhy() {
    assertThat(demo.result().skipped())
        .satisfiesExactlyInAnyOrder(
            line -> assertThat(line).contains("matcha.md", "draft"),
            line -> assertThat(line).contains("storing-tea.md", "published"),
            line -> assertThat(line).contains("pu-erh.md", "future"));
  }

  @Test
  void sortsAndRelatesCollections() {
    assertThat(texts("/brewing/", ".cards a"))
        .containsExactly("One long steep", "Gongfu", "Cold brew");
    assertThat(texts("/brewing/gongfu/", ".prose p a")).containsExactly("Gaiwan");
    assertThat(texts("/brewing/vessels/teapot/", ".cards a"))
        .containsExactly("One long steep", "Cold brew");
  }

  @Test
  void runsThePluginInOneJavaFile() throws IOException {
    Document page = demo.page("/workshop/plugin/");
    assertThat(page.select(".prose li").text()).contains("turns 70 into 158 °F");
    assertThat(page.expectFirst("pre code").wholeText().strip())
        .isEqualTo(Files.readString(Demo.SITE.resolve("plugins/Almanac.java")).strip());
    assertThat(demo.page("/brewing/").select("td abbr").eachAttr("title"))
        .containsExactly("158 °F", "176 °F", "185 °F", "203 °F", "212 °F");
    assertThat(texts("/brewing/cold-brew/", ".mentions a"))
        .containsExactly(
            "Tea without a kettle", "Tee ohne Kessel", "Brewing", "A plugin in one file");
    assertThat(texts("/brewing/gongfu/", ".mentions a"))
        .containsExactly("Brewing", "Documentation syntax");
  }

  @Test
  void makesAPageForEachTerm() {
    assertThat(texts("/tags/tea/", ".posts a"))
        .hasSize(4)
        .contains("The first flush", "Smoke and pine");
    assertThat(List.of("c", "c++", "c-sharp"))
        .map(slug -> texts("/tags/" + slug + "/", "h1").get(0))
        .containsExactly("Tagged “C”", "Tagged “C++”", "Tagged “C#”");
    assertThat(texts("/topics/tasting/", ".posts a"))
        .containsExactly("Smoke and pine", "The first flush");
    assertThat(texts("/seasons/winter/", ".posts a"))
        .containsExactly("Why green tea turns bitter", "Smoke and pine");
  }

  @Test
  void readsDataInEachFormat() {
    assertThat(texts("/", ".menu a")).containsExactly("Journal", "Teas", "Brewing", "Workshop");
    assertThat(texts("/teas/", "h2")).containsExactly("Green", "White", "Oolong", "Black", "Dark");
    assertThat(texts("/brewing/", "td")).startsWith("Shrimp eyes", "70 °C").hasSize(15);
    assertThat(texts("/brewing/", "dt")).containsExactly("Flush", "Liquor", "Astringency");
    assertThat(texts("/", ".tea.featured a"))
        .containsExactly("Sencha", "Silver Needle", "Tieguanyin", "Assam");
  }

  @Test
  void makesAPageForEachRowOfASpreadsheet() {
    assertThat(texts("/teas/", ".tea a")).hasSize(9);
    assertThat(texts("/teas/h%C5%8Djicha/", "h1, .recipe dd, .recipe strong"))
        .containsExactly("Hōjicha", "4 g", "250 ml at 90 °C", "1 min", "cool the water");
    assertThat(texts("/teas/longjing/", ".tasting p").get(0)).endsWith("\"dragon well\".");
  }

  @Test
  void highlightsTheCodeThatItKnows() {
    assertThat(texts("/workshop/code/", ".language-java .k, .language-java .kd"))
        .contains("return", "new");
    assertThat(texts("/workshop/code/", ".lineno")).containsExactly("1\n2\n3\n4\n5");
    Element diagram = demo.page("/workshop/code/").expectFirst("code.language-recipe");
    assertThat(diagram.html()).contains("Pick --&gt; Wither").doesNotContain("<span");
  }

  @Test
  void leavesLiquidAloneWhereItIsOff() {
    assertThat(texts("/workshop/templates/", "pre").get(0)).contains("{% for tea in favourites %}");
  }

  @Test
  void aTitleStaysTextEverywhere() throws IOException {
    Document page = demo.page("/journal/a-label/");
    assertThat(page.select("h1").text()).isEqualTo(LABEL);
    assertThat(page.select("meta[property=og:title]").attr("content")).isEqualTo(LABEL);
    assertThat(xml("feed.xml").select("entry > title").eachText()).hasSize(6).contains(LABEL);
    String index = Files.readString(demo.output().resolve("search.json"));
    assertThat(JsonParser.parseString(index).getAsJsonArray())
        .map(entry -> entry.getAsJsonObject().get("title").getAsString())
        .contains(LABEL);
  }

  @Test
  void theSitemapAndTheFeedsLeadToPages() throws IOException {
    assertThat(xml("sitemap.xml").select("loc").eachText())
        .contains(HOST + BASE + "/teas/h%C5%8Djicha/")
        .allSatisfy(url -> assertThat(demo.file(URI.create(url))).exists());
    assertThat(xml("feed/tasting.xml").select("entry > link").eachAttr("href"))
        .containsExactly(
            HOST + BASE + "/journal/smoke-and-pine/", HOST + BASE + "/journal/the-first-flush/");
  }

  @Test
  void everyLinkLeadsToSomethingInTheSite() throws IOException {
    assertThat(demo.pages()).hasSizeGreaterThan(45).allSatisfy(page -> assertLinksWork(demo, page));
    assertThat(demo.page("/journal/why-green-tea-turns-bitter/").select(".prose img").attr("src"))
        .isEqualTo(BASE + "/journal/why-green-tea-turns-bitter/extraction.svg");
  }

  @Test
  void optionsAddDraftsFuturePostsAndTheProductionSettings(@TempDir Path output) {
    Demo all =
        Demo.build(output, options -> options.drafts(true).future(true).environment("production"));
    assertThat(all.page("/journal/").select(".posts a").eachText())
        .startsWith("A well-aged pu-erh", "Matcha");
    assertThat(all.page("/workshop/").text()).contains("the published edition");
    assertThat(demo.page("/workshop/").text()).contains("the development edition");
  }

  @Test
  void aSecondConfigChangesTheTheme(@TempDir Path output) throws IOException {
    List<Path> configs = List.of(Path.of("frontis.config.yml"), Path.of("plain.config.toml"));
    Demo plain = Demo.build(output, options -> options.configFiles(configs));
    assertThat(plain.page("/journal/smoke-and-pine/").select("h1, small").eachText())
        .containsExactly("Smoke and pine", "26 October 2025 · 1 min");
    assertThat(plain.page("/").select("link[rel=stylesheet]").eachAttr("href"))
        .containsExactly(BASE + "/assets/plain.css");
    assertThat(plain.pages())
        .hasSizeGreaterThan(35)
        .allSatisfy(page -> assertLinksWork(plain, page));
  }

  private static void assertLinksWork(Demo site, Document page) {
    for (Element link : page.select("[href], [src]")) {
      URI url =
          URI.create(page.location()).resolve(link.attr(link.hasAttr("src") ? "src" : "href"));
      assertThat(url.toString()).as("in %s", page.location()).startsWith(HOST);
      assertThat(site.file(url)).as("in %s", page.location()).isRegularFile();
      if (url.getFragment() != null) {
        assertThat(site.parse(site.file(url)).getElementById(url.getFragment()))
            .as("%s", url)
            .isNotNull();
      }
    }
  }
}
