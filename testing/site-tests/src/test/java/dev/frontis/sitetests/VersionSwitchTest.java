package dev.frontis.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import dev.frontis.engine.testing.Tree;
import dev.frontis.engine.testing.browser.Browser;
import dev.frontis.engine.testing.browser.InBrowsers;
import dev.frontis.engine.testing.browser.WebServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each version is built with no knowledge of the others, as it is when it is the only one. */
@InBrowsers
class VersionSwitchTest {
  private static final String CANONICAL = "document.querySelector('link[rel=canonical]').href";

  @TempDir static Path work;
  private static WebServer server;
  private Browser browser;

  @BeforeAll
  static void publish() throws IOException {
    Path branch = work.resolve("branch");
    for (String folder : List.of("1.0", "2.0", "latest", "dev")) {
      String version = folder.equals("latest") ? "2.0" : folder;
      TestSite.in(
              work.resolve(folder),
              "mkdocs.yml",
              "site_name: Tea\nextra: {version: {provider: mike}}\nsite_url: https://example.org/tea/"
                  + version,
              "docs/index.md",
              "# Tea",
              "docs/pot.md",
              "# Pot\n\n## Lid",
              "docs/only-" + version + ".md",
              "# Only here")
          .build(options -> options.destination(branch.resolve(folder)));
    }
    Tree.write(
        branch,
        "versions.json",
        """
        [{"version": "dev", "title": "dev", "aliases": [], "properties": {"hidden": true}},
         {"version": "2.0", "title": "<b>2.0</b>", "aliases": ["latest"]},
         {"version": "1.0", "title": "1.0", "aliases": []}]""");
    server = new WebServer(branch, "/tea");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private void open(String path) {
    browser.open(server.uri(path));
    browser.await("document.querySelector('.version-switch')");
  }

  private void choose(String version) {
    browser.eval(
        "(s => { s.value = '%s'; s.dispatchEvent(new Event('change')) })(document.querySelector('.version-switch'))"
            .formatted(version));
  }

  @Test
  void theSwitchStaysOnThePageWhereItExists() {
    open("/latest/pot/#lid");
    assertThat(
            browser.eval(
                "[...document.querySelectorAll('option')].map(it => it.text + it.selected).join()"))
        .isEqualTo("<b>2.0</b>true,1.0false");
    assertThat(browser.eval("String(document.querySelector('.version-notice'))")).isEqualTo("null");
    assertThat(browser.errors()).isEmpty();
    choose("1.0");
    browser.await("location.pathname + location.hash === '/tea/1.0/pot/#lid'");

    open("/1.0/only-1.0/");
    assertThat(browser.eval(CANONICAL)).isEqualTo("https://example.org/tea/1.0/only-1.0/");
    choose("2.0");
    browser.await("location.pathname === '/tea/2.0/'");
  }

  @Test
  void otherVersionsLeadToTheNewest() {
    browser.resize(320, 600);
    open("/1.0/pot/");
    browser.await(CANONICAL + " === 'https://example.org/tea/latest/pot/'");
    assertThat(browser.text(".version-notice"))
        .isEqualTo("You are reading an old version. Go to version <b>2.0</b>");
    assertThat(browser.eval("document.querySelector('.version-notice a').pathname"))
        .isEqualTo("/tea/latest/pot/");
    assertThat(browser.eval("String(document.documentElement.scrollWidth <= innerWidth)"))
        .isEqualTo("true");
    assertThat(browser.violations()).isEmpty();

    open("/dev/");
    assertThat(browser.text(".version-notice")).contains("not released yet");
  }
}
