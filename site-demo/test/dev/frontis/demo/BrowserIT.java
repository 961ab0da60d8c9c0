package dev.frontis.demo;

import static dev.frontis.demo.Demo.BASE;
import static dev.frontis.engine.testing.browser.Browser.DOWN;
import static dev.frontis.engine.testing.browser.Browser.ENTER;
import static dev.frontis.engine.testing.browser.Browser.ESCAPE;
import static dev.frontis.engine.testing.browser.Browser.TAB;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.browser.Browser;
import dev.frontis.engine.testing.browser.InBrowsers;
import dev.frontis.engine.testing.browser.WebServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The demo on a plain web server, as a reader meets it. */
@InBrowsers
class BrowserIT {
  private static WebServer server;
  private Browser browser;

  @BeforeAll
  static void start(@TempDir Path output) throws IOException {
    Demo.build(output);
    server = new WebServer(output, BASE);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  /** The browser can resolve no other host, so a request to one would show here. */
  @AfterEach
  void noScriptOrRequestFailed() {
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void followsTheMenuTheSidebarAndTheTableOfContents() {
    open("/");
    follow(".menu a[href$='/brewing/']", "Brewing");
    browser.click(".outline a[href='#words']");
    browser.await("location.hash === '#words' && scrollY > 0");
    follow(".sidebar a[href$='/gongfu/']", "Gongfu");
    assertThat(browser.text(".sidebar [aria-current=page]")).isEqualTo("Gongfu");
    follow(".neighbours [rel=next]", "Cold brew");
    follow(".trail a", "Brewing");
    follow(".menu a[href$='/journal/']", "Journal");
    follow(".pagination [rel=next]", "Journal (Page 2)");
    follow(".posts a", "Tea without a kettle");
    follow(".terms a", "Tagged “Tea”");
  }

  @Test
  void switchesLanguageAndSearchesInIt() {
    open("/journal/tea-without-a-kettle/");
    browser.click(".open-languages");
    follow(".languages [lang=de]", "Tee ohne Kessel");
    browser.click(".open-search");
    browser.type(".search input", "Eistee");
    awaitText(".search strong", "Tee ohne Kessel");
  }

  @Test
  void opensTheSidebarOnAPhone() {
    browser.resize(390, 844);
    open("/workshop/");
    assertThat(browser.eval("sidebar.checkVisibility()")).isEqualTo(false);
    browser.click(".open-sidebar");
    follow(".sidebar a[href$='/org/']", "Org");
  }

  @Test
  void searchLeadsToTheSectionThatMatches() {
    open("/");
    browser.click(".open-search");
    browser.type(".search input", "shrimp");
    awaitText(".search strong", "Brewing › Without a thermometer");
    assertThat(browser.text(".search mark")).isEqualTo("Shrimp");
    follow(".search a", "Brewing");
    assertThat(browser.eval("location.hash")).isEqualTo("#without-a-thermometer");
  }

  @Test
  void searchWorksFromTheKeyboardAndIgnoresAccents() {
    open("/");
    browser.type("body", "/");
    browser.type(".search input", "hojicha");
    awaitText(".search strong", "Hōjicha");
    browser.type(".search input", DOWN);
    browser.type(".search a:focus", ENTER);
    awaitText("h1", "Hōjicha");
  }

  @Test
  void searchShowsTitlesAsTextAndSaysWhenItFindsNothing() {
    open("/");
    browser.click(".open-search");
    browser.type(".search input", "</script>");
    awaitText(".search strong", "A label that reads </script> & \"x\"");
    browser.type(".search input", " coffee");
    awaitText(".search [role=status]", "Nothing found");
    browser.type(".search input", ESCAPE);
    browser.await("document.activeElement.matches('.open-search')");
  }

  @Test
  void anOldAddressLeadsToTheSamePlaceOnTheNewPage() {
    open("/how-to-brew/#water");
    browser.await("location.href.endsWith('" + BASE + "/brewing/#water')");
  }

  @Test
  void theFirstKeySkipsToTheContent() {
    open("/brewing/");
    browser.type("body", TAB);
    browser.await("document.querySelector('.skip:focus').getBoundingClientRect().top > 0");
    browser.type(".skip", ENTER);
    browser.await("location.hash === '#main'");
  }

  @Test
  void remembersTheReadersChoiceOfColours() {
    String paper = "getComputedStyle(document.body).backgroundColor";
    open("/");
    Object light = browser.eval(paper);
    browser.prefer("dark");
    assertThat(browser.eval(paper)).isNotEqualTo(light);
    browser.click(".scheme");
    open("/teas/");
    Object chosen = browser.eval(paper);
    browser.eval("localStorage.clear()");
    assertThat(chosen).isEqualTo(light);
  }

  @Test
  void formulasAndDiagramsShowAndFollowTheColours() {
    String fill = "getComputedStyle(document.querySelector('.diagram .node rect')).fill";
    open("/workshop/docs/");
    browser.await(
        "document.querySelector('.math.display .katex') && document.querySelector('.diagram svg')");
    Object light = browser.eval(fill);
    browser.prefer("dark");
    browser.await(fill + " !== '" + light + "'");
    assertThat(browser.text(".diagram")).contains("Wither");
  }

  @Test
  void tabsWorkFromTheKeyboard() {
    String shown = ".tabbed-set > :checked + label + div";
    open("/workshop/docs/");
    assertThat(browser.text(shown)).contains("celsius: 70");
    browser.type(".tabbed-set > input", DOWN);
    assertThat(browser.text(shown)).contains("celsius: 100");
  }

  @ParameterizedTest
  @CsvSource({"320, light", "1360, dark"})
  void pagesFitTheScreenAndCanBeRead(int width, String scheme) throws IOException {
    String audit = Files.readString(Demo.SITE.resolve("test/audit.js"));
    browser.resize(width, 800);
    browser.prefer(scheme);
    for (String url :
        List.of(
            "/",
            "/brewing/",
            "/workshop/code/",
            "/workshop/docs/",
            "/journal/a-timer-three-ways/")) {
      open(url);
      assertThat(browser.eval(audit)).as(url).isEqualTo(List.of());
    }
  }

  private void open(String url) {
    browser.open(server.uri(url));
  }

  private void follow(String link, String heading) {
    browser.click(link);
    awaitText("h1", heading);
  }

  private void awaitText(String selector, String text) {
    browser.await("document.querySelector('%s')?.textContent === '%s'".formatted(selector, text));
  }
}
