package dev.frontis.sitetests.theme;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import dev.frontis.engine.testing.browser.Browser;
import dev.frontis.engine.testing.browser.InBrowsers;
import dev.frontis.engine.testing.browser.WebServer;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@InBrowsers
class NavigationInBrowserTest {
  private static final String LONG =
      "## One\n\n" + "Text.\n\n".repeat(90) + "## Two\n\n" + "Text.\n\n".repeat(40);

  @TempDir static Path folder;
  private static WebServer server;
  private Browser browser;

  @BeforeAll
  static void build() throws IOException {
    TestSite small = site("small", "expand: false", "");
    small.with(
        "src/_data/navigation.yml",
        """
        - /leaves/
        - /pots/
        - title: Elsewhere
          children: [{title: Chat, url: "https://example.org/chat"}]
        """,
        "src/leaves/39.md",
        "# Last\n\n<a href='/small/pots/' style='display: block; height: 200vh'>Pots</a>");
    TestSite large = site("large", "", " and more".repeat(90));
    TestSite options =
        site("options", "sections: true, top: true, integrate_toc: true, path: false", "");
    options.with("src/wide.md", page("hide: [navigation, footer]", "# Wide"));
    Path output = folder.resolve("output");
    small.build(it -> it.basePath("/small").destination(output.resolve("small")));
    large.build(it -> it.basePath("/large").destination(output.resolve("large")));
    options.build(it -> it.basePath("/options").destination(output.resolve("options")));
    server = new WebServer(output, "");
  }

  private static TestSite site(String name, String settings, String padding) {
    String config = "theme: frontis\nsearch: false\nnavigation: {" + settings + "}";
    TestSite site = TestSite.in(folder.resolve(name), "frontis.config.yml", config);
    site.with("src/pots/clay.md", "# Clay\n\n" + LONG, "src/pots/iron/cast.md", "# Cast");
    for (int i = 0; i < (name.equals("options") ? 2 : 45); i++) {
      site.with("src/leaves/" + i + ".md", "# Leaf " + i + (i > 6 ? padding : ""));
    }
    return site;
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @AfterEach
  void nothingFailed() {
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void sectionsFoldInPlaceWithoutScripts() {
    browser.scripts(false);
    browser.open(server.uri("/small/pots/clay/"));
    assertThat(browser.text(".sidebar")).contains("Clay").doesNotContain("Leaf 3", "Chat", "Cast");
    browser.click("summary[aria-label=Iron]");
    browser.type(".sidebar > ul > :last-child summary", Browser.ENTER);
    assertThat(browser.text(".sidebar")).contains("Clay", "Cast", "Chat");
    browser.click("summary[aria-label=Pots]");
    browser.click("summary[aria-label=Leaves]");
    assertThat(browser.text(".sidebar")).contains("Leaf 44").doesNotContain("Clay");
    assertThat(browser.eval("location.pathname")).isEqualTo("/small/pots/clay/");
  }

  @Test
  void aLargeSiteUnfoldsWhatItsPagesLeaveOut() {
    browser.open(server.uri("/large/leaves/2/"));
    assertThat(browser.eval("sidebar.querySelectorAll('li').length")).isEqualTo(10L);
    browser.click("summary[aria-label=Pots]");
    browser.await("sidebar.innerText.includes('Clay')");
    browser.click(".sidebar .rest");
    browser.await("sidebar.querySelectorAll('a[href*=leaves]').length === 46");
    assertThat(browser.text(".sidebar [aria-current]")).isEqualTo("Leaf 2");
    assertThat(browser.text(":focus")).startsWith("Leaf 7 ");
    assertThat(browser.violations()).isEmpty();
    browser.click(".sidebar a[href$='/clay/']");
    browser.await("location.pathname === '/large/pots/clay/'");
  }

  @Test
  void theDrawerOpensAtTheCurrentPage() {
    browser.resize(390, 600);
    browser.open(server.uri("/small/leaves/39/"));
    browser.click(".open-sidebar");
    browser.await("sidebar.scrollTop > 0");
    assertThat(number("sidebar.querySelector('[aria-current]').getBoundingClientRect().top"))
        .isBetween(100.0, 500.0);
    assertThat(browser.violations()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theTapThatClosesTheDrawerFollowsNoLink(boolean scripts) {
    browser.scripts(scripts);
    browser.resize(390, 600);
    browser.open(server.uri("/small/leaves/39/"));
    assertThat(browser.eval("document.elementFromPoint(345, 400).textContent")).isEqualTo("Pots");
    browser.click(".open-sidebar");
    browser.tap(345, 400);
    browser.await("!sidebar.checkVisibility()");
    browser.click(".open-sidebar");
    assertThat(browser.eval("location.pathname")).isEqualTo("/small/leaves/39/");
  }

  @Test
  void settingsMakeHeadingsOfSectionsAndMoveTheTableOfContents() {
    browser.open(server.uri("/options/pots/clay/"));
    assertThat(browser.text(".sidebar")).contains("Leaf 1", "One", "Two");
    assertThat(browser.eval("sidebar.querySelectorAll('details').length")).isEqualTo(1L);
    assertThat(browser.shows(".outline") || browser.shows(".trail")).isFalse();
    browser.click(".sidebar a[href='#two']");
    browser.await("sidebar.querySelector('.here')?.textContent === 'Two'");

    assertThat(browser.shows(".to-top")).isFalse();
    browser.eval("scrollBy(0, -100)");
    browser.await("document.querySelector('.to-top.wanted')");
    browser.click(".to-top");
    browser.await("scrollY === 0");
  }

  @Test
  void aPageThatHidesTheSidebarKeepsItInTheDrawer() {
    browser.open(server.uri("/options/wide/"));
    assertThat(browser.shows(".sidebar") || browser.shows(".neighbours")).isFalse();
    browser.click(".open-sidebar");
    assertThat(browser.text(".sidebar [aria-current]")).isEqualTo("Wide");
  }

  private double number(String expression) {
    return ((Number) browser.eval(expression)).doubleValue();
  }
}
