package dev.frontis.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.Tree;
import dev.frontis.engine.testing.browser.Browser;
import dev.frontis.engine.testing.browser.InBrowsers;
import dev.frontis.engine.testing.browser.WebServer;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other tests expect a browser to report nothing, which counts only if it can report a fault. */
@InBrowsers
class BrowserTest {
  private Browser browser;

  @Test
  void reportsFaultsAndTakesSettings(@TempDir Path folder) throws IOException {
    Tree.write(
        folder,
        "index.html",
        """
        <!doctype html><html lang="en"><title>Faults</title><img src="gone.png">
        <script>window.ran = true; throw new Error("spilt")</script>""");
    try (WebServer server = new WebServer(folder, "")) {
      browser.resize(320, 600);
      browser.prefer("dark");
      browser.open(server.uri("/"));
      assertThat(browser.eval("`${innerWidth} ${window.ran}`")).isEqualTo("320 true");
      assertThat(browser.errors().toString()).contains("gone.png", "spilt");
      assertThat(browser.violations()).singleElement().asString().startsWith("image-alt");

      browser.scripts(false);
      browser.open(server.uri("/"));
      assertThat(browser.eval("typeof window.ran")).isEqualTo("undefined");
    }
  }
}
