package dev.frontis.sitetests.theme;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentityTest {
  @TempDir Path folder;

  private TestSite site(String identity) {
    return TestSite.in(
            folder, "frontis.config.yml", "theme: frontis\nidentity:\n  " + identity + "\n")
        .with("src/index.md", "# Tea", "src/logo.svg", "<svg/>", "src/a.woff2", "");
  }

  private static Document home(TestSite site) {
    return Jsoup.parse(site.file("index.html"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          color: tael                              | "identity.color" must be a colour, not "tael"
          color: #1c6758                           | "identity.color" must be a colour, not nothing
          color: {light: red, dark: "red;}"}       | "identity.color.dark" must be a colour
          style: gothic                            | must be one of serif, sans
          logo: [a.svg]                            | "identity.logo" must be text, not a list
          social: [{title: Chat}]                  | "identity.social.0.url" is missing
          social: ["JavaScript:alert(1)"]          | must be the address of a page
          footer_links: [Licence]                  | must be a map with a title and a url
          announcement: {text: Hi, dismiss: maybe} | must be true or false
          analytics: {google: 'G-1"'}              | must be a measurement ID
          analytics: {script: a.js, attributes: {"a>": b}} | must be the names of attributes
          fonts: {text: {family: A, files: ["https://example.org/a.woff2"]}} | a font file that the site publishes
          fonts: {text: {family: A, files: [{path: a.woff2, weight: "1;"}]}} | must be a number
          """)
  void aWrongValueIsOneErrorAtItsLine(String setting, String message) {
    assertThat(site(setting).fail())
        .filteredOn(problem -> problem.contains("error"))
        .singleElement()
        .asString()
        .startsWith("frontis.config.yml:3:")
        .contains("error", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          colour: red             | "identity.colour" is not a setting
          banner: Hi              | "identity.banner" is not a setting
          logo: gone.svg          | "gone.svg" is not a file that the site publishes
          logo: {ligth: logo.svg} | "identity.logo.ligth" is not a setting
          announcement: "[a](gone.md)" | "gone.md" is not a file that the site publishes
          repository: tea/pot     | "tea/pot" would lead to a page of this site
          social: [github.com/tea] | "github.com/tea" would lead to a page of this site
          home: www.example.de    | "www.example.de" would lead to a page of this site
          fonts: {code: Fira}     | no files of the font Fira
          background: {light: gray} | text would be hard to read
          """)
  void aDoubtfulValueIsOneWarningAtItsLine(String setting, String message) {
    assertThat(site(setting).build().problems())
        .singleElement()
        .asString()
        .startsWith("frontis.config.yml:3:")
        .contains("warning", message);
  }

  @Test
  void linksLeadFromEveryPageToTheReadersLanguageUnderTheBasePath() {
    TestSite site =
        TestSite.in(
                folder,
                "frontis.config.yml",
                """
                theme: frontis
                base_path: /pot
                available_locales: [en, de]
                identity:
                  home: tea.md
                  announcement: "[a](tea.md#top) [b](/tea/) [c](/pot/tea/) [d](https://example.org/a.md)"
                  footer_links: [{title: A, url: tea.md}, {title: B, links: [{title: C, url: tea.md}]}]
                """)
            .with("src/index.md", "# Home", "src/tea.md", "# Tea", "src/tea.de.md", "# Tee")
            .build(options -> options.strict(true));
    for (String prefix : List.of("", "de/")) {
      Document page = Jsoup.parse(site.file(prefix + "tea/index.html"));
      String tea = "/pot/" + prefix + "tea/";
      assertThat(page.select(".announcement a").eachAttr("href"))
          .containsExactly(tea + "#top", "/pot/tea/", "/pot/tea/", "https://example.org/a.md");
      assertThat(page.select(".brand, .colophon a").eachAttr("href"))
          .containsExactly(tea, tea, tea);
    }
  }

  @Test
  void aLandingPageFindsFilesBesideItselfFirst() {
    TestSite site =
        TestSite.in(folder, "frontis.config.yml", "theme: frontis\nbase_path: /pot")
            .with("src/index.md", "# Home", "src/tea.md", "# Tea", "src/cup.md", "# Cup")
            .with("src/a/tea.md", "# Other tea", "src/a/my cup.svg", "<svg/>")
            .with(
                "src/a/index.md",
                page(
                    """
                    layout: landing
                    hero: {text: "[a](tea.md) [b](../tea.md)", actions: [{title: C, url: cup.md}]}
                    cards: [{title: D, url: tea.md, text: "![e](my%20cup.svg)", icon: rocket}]""",
                    ""))
            .build();
    Document page = Jsoup.parse(site.file("a/index.html"));
    assertThat(page.select(".landing a").eachAttr("href"))
        .containsExactly("/pot/a/tea/", "/pot/tea/", "/pot/cup/", "/pot/a/tea/");
    assertThat(page.select(".landing img").attr("src")).isEqualTo("/pot/a/my%20cup.svg");
    assertThat(site.problems())
        .singleElement()
        .asString()
        .contains("src/a/index.md:4:", "\"rocket\" is shown as text");
  }

  @Test
  void aJekyllSiteIsToldWhyItCannotHaveTheTheme() {
    TestSite site =
        TestSite.in(folder, "_config.yml", "theme: frontis", "index.md", page("layout: page", ""));
    site.fail();
    assertThat(site.result().diagnostics())
        .anyMatch(problem -> problem.hint().contains("name its config frontis.config.yml"));
  }

  @ParameterizedTest
  @CsvSource({".sidebar a { color: red }, 0", ".close-sidebar { color: red }, 2"})
  void sectionsFoldOnlyWithAStyleSheetThatKnowsOfIt(String css, int controls) {
    TestSite site =
        TestSite.in(folder, "frontis.config.yml", "theme: frontis", "src/assets/theme.css", css)
            .with("src/index.md", "# Tea", "src/a/index.md", "# A", "src/a/b.md", "# B")
            .build(options -> options.strict(true));
    assertThat(home(site).select(".sidebar details, .sidebar button")).hasSize(controls);
    assertThat(home(site).select(".sidebar .group a").eachText()).containsExactly("A", "B");
  }

  @Test
  void readersAreCountedOnlyInProduction() {
    TestSite site = site("analytics: {google: G-TEA}");
    assertThat(site.build().file("index.html")).doesNotContain("G-TEA");
    assertThat(
            home(site.build(options -> options.environment("production")))
                .select("head script[async]")
                .attr("src"))
        .isEqualTo("https://www.googletagmanager.com/gtag/js?id=G-TEA");
  }

  @Test
  void aSiteCanFixItsSchemeAndShowItsLogoAlone() {
    Document home =
        home(
            site("{scheme: dark, scheme_switch: false, home: 'https://example.org/', logo: {light: logo.svg, replaces_title: true}}")
                .build(options -> options.strict(true)));
    assertThat(home.select("html[data-scheme=dark][data-fixed]")).hasSize(1);
    assertThat(home.select(".scheme")).isEmpty();
    assertThat(home.select(".brand[href='https://example.org/']").text()).isEmpty();
    assertThat(home.select(".brand img").attr("alt")).isEqualTo("Tea");
  }

  @Test
  void textStaysText() {
    String text = "'\"><ins>'";
    TestSite site =
        site("{repository: {url: %1$s, title: %1$s}, social: [{url: %1$s, title: %1$s}], footer_links: [{title: %1$s, links: [{title: %1$s, url: %1$s}]}], fonts: {text: {family: %1$s, files: []}}}"
                .formatted(text))
            .with(
                "src/index.md",
                page(
                    "layout: landing\nhero: {title: %1$s, actions: [{title: %1$s, url: %1$s}]}\ncards: [{title: %1$s, icon: %1$s, url: %1$s}]"
                        .formatted(text),
                    ""))
            .build(options -> options.strict(true));
    assertThat(home(site).select("ins")).isEmpty();
    assertThat(
            home(site)
                .select(".repository, h1, .landing-cards h2, .footer-columns strong")
                .eachText())
        .hasSize(4)
        .containsOnly("\"><ins>");
    assertThat(site.file("assets/identity.css")).contains("--sans: \"\\22 ><ins>\"");
  }

  @Test
  void aFontsFilesAreFoundByItsName() {
    TestSite site = site("fonts: {text: Fira Sans}");
    for (String name :
        List.of(
            "FiraSans-SemiBoldItalic.woff2",
            "FiraSans-SemiBoldItalic.ttf",
            "fira-sans-v17-latin-700.woff",
            "FiraSansCondensed-Regular.woff2")) {
      site.with("src/f/" + name, "");
    }
    assertThat(
            site.build()
                .file("assets/identity.css")
                .lines()
                .filter(it -> it.startsWith("@font-face")))
        .satisfiesExactly(
            face ->
                assertThat(face)
                    .contains("600", "italic", "\"../f/FiraSans-SemiBoldItalic.woff2\""),
            face -> assertThat(face).contains("weight: 700", "normal"));
  }

  @Test
  void aSiteThatSetsNothingGetsNothingAndKeepsAKeyOfThatName() {
    TestSite site =
        TestSite.in(
                folder,
                "frontis.config.yml",
                "theme: frontis\nidentity: mine\nlogo: a.svg\nlook: classic",
                "src/index.md",
                page("", "{{ site.identity }} {{ site.look }}"))
            .build(options -> options.strict(true));
    assertThat(site.files().keySet())
        .noneMatch(path -> path.contains("identity") || path.contains("fonts"));
    assertThat(home(site).select(".prose").text()).isEqualTo("mine classic");
    assertThat(home(site).select(".brand *")).isEmpty();
  }

  @Test
  void aMistakeOfALandingPageIsAtItsLine() {
    assertThat(
            site("style: sans")
                .with("src/index.md", page("layout: landing\ncards:\n  - text: No title", ""))
                .fail())
        .singleElement()
        .asString()
        .startsWith("src/index.md:4:")
        .contains("\"cards.0.title\" is missing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Clay pots        | # Clay pots                        | 1
          Ann's pots & co  | # Ann’s *pots* & co                | 1
          Clay Pots        | Clay pots\\n===                    | 1
          Clay pots        | ![](logo.svg)\\n\\n# Clay pots     | 1
          Clay pots        | <!-- A note -->\\n\\n# Clay pots   | 1
          Clay pots        | # Iron pots                        | 2
          Clay pots        | Words.\\n\\n# Clay pots            | 2
          """)
  void aTextThatOpensWithItsTitleShowsItOnce(String title, String text, int headings) {
    TestSite site = site("style: serif");
    for (String layout : List.of("post", "page", "list")) {
      site.with(
          "src/" + layout + ".md",
          page("layout: " + layout + "\ntitle: " + title, text.replace("\\n", "\n")));
    }
    site.build();
    assertThat(List.of("post", "page", "list"))
        .allSatisfy(
            name ->
                assertThat(Jsoup.parse(site.file(name + "/index.html")).select("h1"))
                    .hasSize(headings));
  }
}
