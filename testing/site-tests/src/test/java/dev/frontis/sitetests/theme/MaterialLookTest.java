package dev.frontis.sitetests.theme;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaterialLookTest {
  private static final String OVERRIDDEN = "theme: {name: material, custom_dir: overrides}";

  @TempDir Path folder;

  private TestSite project(String config) {
    return TestSite.in(folder, "mkdocs.yml", "site_name: Tea\n" + config + "\n")
        .with("docs/index.md", "# Start", "docs/a.svg", "<svg/>");
  }

  private static Document home(TestSite site) {
    return Jsoup.parse(site.file("index.html"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {primary: Deep Purple}                                | light | #7e56c2, #7e56c2
          {scheme: slate}                                       | dark  | #4051b5, #4051b5
          [{scheme: slate, primary: black}, {primary: white}]   | dark  | #ffffff, #14151a
          [{media: (prefers-color-scheme)}, {primary: brown}, {scheme: slate, primary: amber}] | '' | #795649, #ffc105
          """)
  void aPaletteGivesTheFirstSchemeAndTheColourOfEach(String palette, String first, String colors) {
    TestSite site =
        project("theme: {name: material, palette: " + palette + "}")
            .build(options -> options.strict(true));
    assertThat(home(site).select("html").attr("data-scheme")).isEqualTo(first);
    assertThat(site.file("assets/identity.css")).contains("--brand: light-dark(" + colors + ")");
  }

  @Test
  void aProjectThatChoosesNothingKeepsOurLook() {
    TestSite site =
        project("theme: material\nextra_css: [a.css]")
            .with("docs/a.css", "p { margin: 0 }")
            .build();
    assertThat(site.files().keySet())
        .noneMatch(path -> path.matches(".*(identity|material|fonts).*"));
  }

  @Test
  void aColourInAStyleSheetIsEnoughAndFrontissOwnSettingWins() {
    String config = "theme: material\nextra_css: [a.css]";
    TestSite site = project(config).with("docs/a.css", ".md-header { background: #036 }");
    assertThat(site.build(options -> options.strict(true)).file("assets/identity.css"))
        .contains("--brand: light-dark(#003366, #003366)", "--paper: var(--brand)");
    site = project(config + "\nextra: {frontis: {identity: {color: maroon}}}");
    assertThat(site.build().file("assets/identity.css")).contains("--accent: light-dark(#800000");
  }

  @Test
  void anotherThemeKeepsItsLogoAndIcon() {
    Document home =
        home(
            project("theme: {name: readthedocs, logo: a.svg, favicon: a.svg}")
                .build(options -> options.strict(true)));
    assertThat(home.select(".brand img").attr("src")).isEqualTo("a.svg");
    assertThat(home.select("link[rel=icon]").eachAttr("href")).containsExactly("a.svg");
  }

  @Test
  void iconsComeFromTheSetsAndFromTheProject() {
    Document home =
        home(
            project(
                    "theme: {name: material, custom_dir: overrides, icon: {logo: own/pot, repo: simple/github}}\nrepo_url: https://example.org/tea\nextra: {social: [{icon: simple/unheard, link: 'https://example.org/'}]}")
                .with(
                    "overrides/.icons/own/pot.svg", "<?xml version=\"1.0\"?><svg id=\"pot\"></svg>")
                .build(options -> options.strict(true)));
    assertThat(home.select(".brand #pot, .repository svg, .social svg")).hasSize(3);
  }

  @Test
  void analyticsNeedProductionAndNoConsent() {
    String config = "theme: material\nextra:\n  analytics: {provider: google, property: G-TEA}";
    assertThat(project(config).build().file("index.html")).doesNotContain("G-TEA");
    assertThat(
            project(config).build(options -> options.environment("production")).file("index.html"))
        .contains("G-TEA");
    TestSite asking =
        project(config + "\n  consent: {title: Cookies}")
            .build(options -> options.environment("production"));
    assertThat(asking.file("index.html")).doesNotContain("G-TEA");
    assertThat(asking.problems()).singleElement().asString().contains("consent");
  }

  @Test
  void partsThatOnlyAddAreKept() {
    TestSite site =
        project(OVERRIDDEN + "\nextra: {analytics: {provider: own, property: tea}}")
            .with(
                "overrides/partials/integrations/analytics/own.html",
                "<meta name=count content={{ config.extra.analytics.property }}>")
            .with(
                "overrides/partials/comments.html",
                "{% if page.meta.comments %}<p id=talk></p>{% endif %}")
            .with(
                "overrides/home.html",
                "{% extends 'main.html' %}{% block tabs %}{{ super() }}<p id=hero>{% include '.icons/fontawesome/solid/bolt.svg' %}</p>{% endblock %}")
            .with(
                "docs/index.md",
                page("template: home.html\ncomments: true", "# Start"),
                "docs/b.md",
                "# B")
            .build(options -> options.strict(true).environment("production"));
    assertThat(home(site).select("head [name=count][content=tea], main #talk, body > #hero svg"))
        .hasSize(3);
    assertThat(site.file("b/index.html")).contains("name=count").doesNotContain("talk", "id=hero");
  }

  @Test
  void whatCannotBeKeptIsNamedOnceAndThePagesAreWhole() {
    TestSite site =
        project(
                "theme: {name: material, custom_dir: overrides, icon: {admonition: {tip: a}}}\nextra_css: [a.css]")
            .with(
                "docs/a.css",
                ".md-nav__link { color: red } :root { --md-status: none }",
                "docs/b.md",
                "# B")
            .with("overrides/partials/nav.html", "<nav></nav>")
            .with(
                "overrides/main.html",
                "{% extends 'base.html' %}{% block content %}Gone{% endblock %}")
            .build();
    assertThat(site.problems()).hasSize(4);
    assertThat(String.join("\n", site.problems()))
        .contains(
            "theme.icon.admonition",
            ".md-nav",
            "--md-status",
            "partials/nav.html",
            "block \"content\"");
    assertThat(home(site).select("main").text()).contains("Start").doesNotContain("Gone");
  }

  @Test
  void theFooterHasItsOwnCopyrightAndItsOtherLanguages() {
    String config =
        "\ncopyright: Ann\nsite_url: https://example.org/tea/\nextra: {alternate: [{name: Deutsch, link: /de/}]}";
    TestSite site =
        project(OVERRIDDEN + config)
            .with("overrides/partials/copyright.html", "<p>By {{ config.copyright }}</p>")
            .build(options -> options.strict(true));
    assertThat(home(site).select("footer").text()).isEqualTo("By Ann Deutsch");
    assertThat(home(site).select("footer a").attr("href")).isEqualTo("https://example.org/de/");
  }

  @Test
  void aFontAHidingHeaderAndAWiderPageAreNoLoss() {
    TestSite site =
        project(
                "theme: {name: material, font: {text: Lato}, features: [header.autohide]}\nextra_css: [a.css]")
            .with("docs/a.css", ".md-grid { max-width: 76rem }")
            .build();
    assertThat(site.problems()).isEmpty();
    assertThat(site.files().keySet().stream().filter(it -> it.matches("assets/material.*css")))
        .singleElement()
        .satisfies(it -> assertThat(site.file(it)).contains("max(43rem, 76rem * 1.25 - 33rem)"));
  }

  @Test
  void aProjectCanAcceptWhatItLoses() {
    TestSite site =
        project(
                "theme: {name: material, custom_dir: overrides, icon: {admonition: {tip: a}}}\nextra_css: [a.css]\nextra: {frontis: {acknowledge: [features, custom_dir]}}")
            .with(
                "overrides/partials/nav.html",
                "",
                "docs/a.css",
                ".md-button--wide { width: 100% }");
    assertThat(site.build().problems()).isEmpty();
  }

  @Test
  void aBrokenTemplateIsAWarningAtItsLine() {
    TestSite site =
        project(OVERRIDDEN)
            .with(
                "overrides/main.html",
                "{% extends 'base.html' %}\n{% block announce %}{{ 1 | unheard }}{% endblock %}",
                "docs/b.md",
                "# B")
            .build();
    assertThat(site.problems())
        .singleElement()
        .asString()
        .startsWith("overrides/main.html:2")
        .contains("warning");
  }

  @Test
  void aCustomDirPublishesNothingThatIsHeldBack() {
    TestSite site =
        project("theme: {name: material, custom_dir: .}\nexclude_docs: secret.txt")
            .with("docs/secret.txt", "Hush", "notes.txt", "Hush")
            .build();
    assertThat(site.files().values()).noneMatch(text -> text.contains("Hush"));
  }

  @Test
  void aHeroMakesALandingPage() {
    TestSite site =
        project("")
            .with(
                "docs/index.md",
                page("hero: {title: Boil}\ncards: [{title: Fast, url: index.md}]", "# Start"))
            .build(options -> options.strict(true));
    assertThat(home(site).select("h1, .landing-cards a").eachText())
        .containsExactly("Boil", "Fast");
  }
}
