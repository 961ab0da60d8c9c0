package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.Tree;
import dev.frontis.engine.testing.browser.Browser;
import dev.frontis.engine.testing.browser.InBrowsers;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The preview as a browser shows it. No test asks the browser to reload. */
@InBrowsers
class LiveReloadTest {
  private static final String OVERLAY = "document.querySelector('#frontis-overlay')";
  private static final String LAYOUT =
      """
      <!doctype html><html><head><link rel="icon" href="data:,">
      <link rel="stylesheet" href="{{ '/a.css' | absolute_url }}">
      <script src="{{ '/a.js' | relative_url }}"></script></head>
      <body>{{ site.title }} {{ site.data.d.word }} {% render "part" %} {{ content }}
      """;

  private Browser browser;
  @TempDir Path site;
  private Preview preview;

  @BeforeEach
  void open() throws IOException {
    save("frontis.config.yml", "title: config1\nurl: https://example.org");
    save("src/_layouts/default.html", LAYOUT);
    save("src/_components/part.liquid", "part1");
    save("src/_data/d.yml", "word: data1");
    save("src/index.md", page("layout: default", "page1"));
    save("src/a.css", "body { color: rgb(1, 1, 1) }");
    save("src/a.js", "window.asset = 1");
    serve(0);
    // Not the name that the server knows itself by, as through a tunnel.
    browser.open(URI.create("http://127.0.0.1:" + preview.uri().getPort() + "/base/"));
    awaitText("config1 data1 part1");
  }

  @AfterEach
  void stop() {
    browser.open(URI.create("about:blank"));
    preview.close();
  }

  private void serve(int port) {
    BuildOptions options = BuildOptions.builder(site).basePath("/base").build();
    InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    preview = Frontis.serve(options, address, result -> {});
  }

  /** Saves as editors do, through another file. */
  private void save(String path, String text) throws IOException {
    Tree.write(site, path + "~", text);
    Files.move(site.resolve(path + "~"), site.resolve(path), StandardCopyOption.ATOMIC_MOVE);
  }

  private void awaitText(String text) {
    browser.await("document.body.innerText.includes('" + text + "')");
  }

  @Test
  void eachKindOfFileReloadsThePage() throws IOException {
    save("src/index.md", page("layout: default", "page2"));
    awaitText("page2");
    save("src/_layouts/default.html", LAYOUT + "layout2");
    awaitText("layout2");
    save("src/_components/part.liquid", "part2");
    awaitText("part2");
    save("src/_data/d.yml", "word: data2");
    awaitText("data2");
    save("frontis.config.yml", "title: config2");
    awaitText("config2");
    save("src/a.js", "window.asset = 2");
    browser.await("window.asset === 2");
  }

  @Test
  void aStyleSheetSwapsInPlace() throws IOException {
    browser.eval("window.kept = true");
    Tree.write(site, "src/.a.css.swp", "an editor's");
    for (int shade = 2; shade <= 3; shade++) {
      String colour = "rgb(" + shade + ", 1, 1)";
      save("src/a.css", "body { color: " + colour + " }");
      browser.await("getComputedStyle(document.body).color === '" + colour + "'");
    }
    browser.await("document.styleSheets.length === 1");
    assertThat(browser.eval("window.kept")).isEqualTo(true);
  }

  @Test
  void aBrokenFileShowsAnOverlayUntilItIsMended() throws IOException {
    String[][] cases = {
      {"src/index.md", page("layout: default", "a\n{% nonsense <i> %}"), ":5:", "nonsense <i>"},
      {"src/_data/d.yml", "word: 1\n  other: 2", ":2:", "other: 2"},
      {"frontis.config.yml", "title: a\n  b: c", ":2:", "b: c"},
      {"src/_components/part.liquid", "\n\n{% if %}", ":3:", "{% if %}"}
    };
    for (String[] broken : cases) {
      String good = Files.readString(site.resolve(broken[0]));
      save(broken[0], broken[1]);
      String shows = OVERLAY + "?.innerText.includes('%s')";
      browser.await(shows.formatted(broken[0] + broken[2]) + " && " + shows.formatted(broken[3]));
      save(broken[0], good);
      browser.await("!" + OVERLAY + " && document.body.innerText.includes('page1')");
    }
  }

  @Test
  void theReadersPlaceOutlastsErrorsAndTheirMending() throws IOException {
    String tall = page("layout: default", "<div style='height: 9000px'>tall</div>\n\n");
    save("src/index.md", tall);
    browser.await("document.body.innerText.includes('tall') && document.readyState === 'complete'");
    browser.eval("scrollTo(0, 4321)");
    for (String mistake : List.of("first", "second")) {
      save("src/index.md", tall + "{% " + mistake + " %}");
      browser.await(OVERLAY + "?.innerText.includes('" + mistake + "')");
    }
    save("src/index.md", tall + "mended");
    browser.await("document.body.innerText.includes('mended') && scrollY === 4321");

    browser.eval("scrollTo(0, 1234)");
    save("frontis.config.yml", "title: a\n  b: c");
    browser.await(OVERLAY);
    save("frontis.config.yml", "title: config2");
    browser.await("document.body.innerText.includes('config2') && scrollY === 1234");
  }

  @Test
  void anErrorInAnotherPageShowsToo() throws IOException {
    save("src/other.md", page("", "{% if %}"));
    browser.await(OVERLAY + "?.innerText.includes('src/other.md:3:')");
    Files.delete(site.resolve("src/other.md"));
    browser.await("!" + OVERLAY + " && document.body.innerText.includes('page1')");
  }

  @Test
  void aPageLeftOpenReloadsWhenTheServerIsBack() throws IOException {
    preview.close();
    save("src/index.md", page("layout: default", "page2"));
    serve(preview.uri().getPort());
    awaitText("page2");
  }
}
