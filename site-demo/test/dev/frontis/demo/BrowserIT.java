package dev.frontis.demo;

import static dev.frontis.demo.Demo.BASE;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.frontis.engine.testing.Browser;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The demo on a plain web server, as a reader meets it. */
class BrowserIT {
  private static final String TAB = "\uE004";
  private static final String ENTER = "\uE007";
  private static final String ESCAPE = "\uE00C";
  private static final String DOWN = "\uE015";

  private static Demo demo;
  private static HttpServer server;
  private static Browser browser;

  @BeforeAll
  static void start(@TempDir Path output) throws IOException {
    browser = Browser.start();
    demo = Demo.build(output);
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(BASE + "/", BrowserIT::send);
    server.createContext("/favicon.ico", BrowserIT::sendNothing);
    server.start();
  }

  @AfterAll
  static void stop() {
    if (server != null) {
      server.stop(0);
    }
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void useADesktop() {
    browser.resize(1360, 900);
    prefer("light");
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
    prefer("dark");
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
    prefer("dark");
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
    prefer(scheme);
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

  private static void open(String url) {
    browser.open(URI.create("http://127.0.0.1:" + server.getAddress().getPort() + BASE + url));
  }

  private static void follow(String link, String heading) {
    browser.click(link);
    awaitText("h1", heading);
  }

  private static void awaitText(String selector, String text) {
    browser.await("document.querySelector('%s')?.textContent === '%s'".formatted(selector, text));
  }

  private static void prefer(String scheme) {
    browser.devTools(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
  }

  private static void send(HttpExchange exchange) throws IOException {
    try (exchange) {
      Path file = demo.file(exchange.getRequestURI());
      if (!Files.isRegularFile(file)) {
        exchange.sendResponseHeaders(404, -1);
        return;
      }
      String type = URLConnection.guessContentTypeFromName(file.toString());
      exchange
          .getResponseHeaders()
          .set("Content-Type", type == null ? "application/octet-stream" : type);
      exchange.sendResponseHeaders(200, Files.size(file));
      Files.copy(file, exchange.getResponseBody());
    }
  }

  /** A redirect names no icon, so the browser may ask for one at the root. */
  private static void sendNothing(HttpExchange exchange) throws IOException {
    try (exchange) {
      exchange.sendResponseHeaders(204, -1);
    }
  }
}
