package dev.frontis.sitetests.theme;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import dev.frontis.engine.testing.browser.Browser;
import dev.frontis.engine.testing.browser.InBrowsers;
import dev.frontis.engine.testing.browser.WebServer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A site with every setting of {@code identity}, as its readers see it. */
@InBrowsers
class IdentityInBrowserTest {
  static final String SVG =
      "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 8 8\"><circle cx=\"4\" cy=\"4\" r=\"4\"/></svg>";

  private static final String CONFIG =
      """
      theme: frontis
      title: Kettle
      base_path: /base
      navigation: {tabs: true, sticky_tabs: true}
      identity:
        logo: {light: img/day.svg, dark: img/night.svg}
        favicon: img/day.svg
        color: "#4051b5"
        footer_color: "#222"
        masthead: filled
        style: sans
        fonts: {text: Roboto, headings: Spout Sans}
        repository: https://github.com/example/kettle
        social: [https://gitlab.com/example, {url: "mailto:tea@example.org", title: Mail}]
        footer_links:
          - {title: Licence, url: legal.md}
          - {title: More, links: [{title: Water, url: /brewing/water/}]}
        announcement: {text: "Version **2** is [out](https://example.org/2)", dismiss: true}
        analytics: {script: /count.js, attributes: {data-domain: example.org}}
      """;

  private static final String LANDING =
      """
      layout: landing
      hero:
        title: Boil water
        text: A kettle for the **JVM**, in `org.example.kettle.boiling.AbstractWaterBoilerFactory`.
        image: img/day.svg
        actions: [{title: Start, url: brewing/water.md}, {title: Legal, url: /legal/}]
      cards:
        - {title: Fast, text: No reflection., icon: fontawesome/solid/bolt, url: legal.md}
        - {title: Green, text: Tea., icon: material/tea}
        - {title: Small, icon: img/day.svg}""";

  private static WebServer server;
  private Browser browser;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    TestSite site =
        TestSite.in(folder, "frontis.config.yml", CONFIG)
            .with("src/img/day.svg", SVG, "src/img/night.svg", SVG)
            .with("src/count.js", "window.counted = document.currentScript.dataset.domain")
            .with("src/index.md", page(LANDING, "# Kettle\n\nMore."))
            .with(
                "src/brewing/water.md",
                "# Water\n\nSee [leaves](leaves.md).\n\n" + "Wet.\n\n".repeat(60))
            .with("src/brewing/leaves.md", "# Leaves", "src/legal.md", "# Legal")
            .with(
                "src/_layouts/own.html",
                "<!doctype html><head>{% code_styles %}<link rel=icon href=data:,></head>{{ content }}")
            .with("src/own.md", page("layout: own\nnav: false", "```java\nreturn 1;\n```"));
    for (String name : List.of("cups", "saucers", "strainers", "teapots", "urns")) {
      site.with("src/" + name + ".md", "# " + name);
    }
    String font =
        "/META-INF/resources/webjars/roboto-fontface/0.10.0/fonts/roboto/Roboto-Bold.woff2";
    try (InputStream in = IdentityInBrowserTest.class.getResourceAsStream(font)) {
      Files.copy(Objects.requireNonNull(in), folder.resolve("src/img/SpoutSans-Bold.woff2"));
    }
    site.build(options -> options.strict(true).environment("production"));
    server = new WebServer(site.result().destination(), "/base");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void showsTheProjectInBothSchemesWithFilesOfItsOwn() {
    browser.open(server.uri("/brewing/water/"));
    assertThat(browser.style(".masthead", "background-color")).isEqualTo("rgb(64, 81, 181)");
    assertThat(browser.style(".colophon", "background-color")).isEqualTo("rgb(34, 34, 34)");
    assertThat(browser.style(".prose a", "color")).isEqualTo("rgb(64, 81, 181)");
    assertThat(browser.style("h1", "font-family").replace("\"", ""))
        .startsWith("Spout Sans, Roboto");
    assertThat(
            browser.eval(
                """
                document.fonts.ready.then(all => [...all].filter(it => it.status == 'loaded')
                  .map(it => it.family.replaceAll('"', '') + ' ' + it.weight).join())"""))
        .asString()
        .contains("Roboto 400", "Spout Sans 700");
    assertThat(visibleLogo()).isEqualTo("/base/img/day.svg");
    assertThat(browser.eval("document.querySelector('[rel=icon]').href"))
        .asString()
        .endsWith("day.svg");
    assertThat(browser.eval("window.counted")).isEqualTo("example.org");
    assertThat(browser.text(".repository")).isEqualTo("GitHub");
    assertThat(
            browser.eval(
                "[...document.querySelectorAll('.social a:has(svg)')].map(a => a.ariaLabel).join()"))
        .isEqualTo("GitLab,Mail");
    assertThat(browser.violations()).isEmpty();

    browser.click(".scheme");
    assertThat(visibleLogo()).isEqualTo("/base/img/night.svg");
    assertThat(browser.violations()).isEmpty();
    assertThat(
            browser.eval(
                "performance.getEntriesByType('resource').every(it => it.name.startsWith(origin))"))
        .isEqualTo(true);
    browser.click(".footer-links a");
    browser.await("location.pathname == '/base/legal/'");
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void theLogoFollowsTheSystemWithoutScripts() {
    browser.scripts(false);
    browser.prefer("dark");
    browser.open(server.uri("/legal/"));
    assertThat(visibleLogo()).isEqualTo("/base/img/night.svg");
    assertThat(browser.shows(".announcement")).isTrue();
    assertThat(browser.shows(".announcement button")).isFalse();
  }

  @Test
  void aClosedAnnouncementStaysClosed() {
    browser.open(server.uri("/legal/"));
    assertThat(browser.text(".announcement strong")).isEqualTo("2");
    browser.click(".announcement button");
    assertThat(browser.shows(".announcement")).isFalse();
    browser.open(server.uri("/cups/"));
    assertThat(browser.shows(".announcement")).isFalse();

    browser.eval("localStorage.setItem('announcement', 'an earlier one')");
    browser.open(server.uri("/legal/"));
    assertThat(browser.shows(".announcement")).isTrue();
  }

  @Test
  void tabsLeadToSectionsAndStayInView() {
    browser.open(server.uri("/brewing/water/"));
    assertThat(browser.text(".top-tabs [aria-current]")).isEqualTo("Brewing");
    assertThat(browser.text(".sidebar")).contains("Leaves").doesNotContain("Legal");
    browser.eval("scrollTo(0, 900)");
    assertThat(
            browser.eval("String(document.querySelector('.top-tabs').getBoundingClientRect().top)"))
        .isEqualTo("60");

    browser.resize(320, 640);
    browser.open(server.uri("/urns/"));
    assertThat(
            browser.eval(
                "document.querySelector('.top-tabs [aria-current]').getBoundingClientRect().right <= innerWidth"))
        .isEqualTo(true);
    assertThat(browser.eval("document.documentElement.scrollWidth <= innerWidth")).isEqualTo(true);
  }

  @Test
  void aLandingPageHasAHeroAndCards() {
    browser.open(server.uri("/"));
    assertThat(
            browser.eval("[...document.querySelectorAll('h1')].map(it => it.textContent).join()"))
        .isEqualTo("Boil water");
    String rows =
        "String(new Set([...document.querySelectorAll('.landing-cards > li')].map(it => it.offsetTop)).size)";
    assertThat(browser.eval(rows)).isEqualTo("1");
    assertThat(browser.style("[data-icon]", "display")).isNotEqualTo("none");
    assertThat(browser.violations()).isEmpty();
    browser.resize(360, 700);
    assertThat(browser.eval(rows)).isEqualTo("3");
    assertThat(browser.eval("document.documentElement.scrollWidth <= innerWidth")).isEqualTo(true);
    browser.click(".landing-actions a");
    browser.await("location.pathname == '/base/brewing/water/'");
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void anyLayoutCanLinkTheColoursOfCode() {
    browser.open(server.uri("/own/"));
    assertThat(browser.style(".highlight .k", "color")).isEqualTo("rgb(156, 47, 82)");
    browser.eval("document.documentElement.style.colorScheme = 'dark'");
    assertThat(browser.style(".highlight .k", "color")).isEqualTo("rgb(240, 148, 174)");
  }

  private Object visibleLogo() {
    return browser.eval(
        """
        [...document.querySelectorAll('.brand img')].filter(it => it.offsetWidth > 0)
          .map(it => new URL(it.src).pathname).join()""");
  }
}
