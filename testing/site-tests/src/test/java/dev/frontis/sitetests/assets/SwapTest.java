package dev.frontis.sitetests.assets;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.Preview;
import dev.frontis.engine.testing.TestSite;
import dev.frontis.engine.testing.browser.Browser;
import dev.frontis.engine.testing.browser.InBrowsers;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@InBrowsers
class SwapTest {
  @TempDir Path folder;
  private Browser browser;

  @Test
  void thePreviewSwapsAFingerprintedSheetWhenItsPartialChanges() throws IOException {
    String index =
        """
        <!doctype html><link rel="icon" href="data:,">
        <link rel="stylesheet" href="{{ '/a.css' | fingerprint }}" integrity="{{ '/a.css' | integrity }}">
        <body>text""";
    TestSite site =
        TestSite.in(folder, "frontis.config.yml", "", "src/index.html", page("", index))
            .with("src/a.scss", page("", "@use 'p';"), "src/_sass/_p.scss", "");
    InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    try (Preview preview = Frontis.serve(BuildOptions.builder(folder).build(), address, it -> {})) {
      browser.open(preview.uri());
      browser.eval("window.kept = true");
      for (String colour : List.of("rgb(2, 1, 1)", "rgb(3, 1, 1)")) {
        site.with("src/_sass/_p.scss~", "body { color: " + colour + " }");
        Path partial = folder.resolve("src/_sass/_p.scss");
        Files.move(partial.resolveSibling("_p.scss~"), partial, StandardCopyOption.ATOMIC_MOVE);
        browser.await("getComputedStyle(document.body).color === '" + colour + "'");
      }
      browser.await("document.styleSheets.length === 1");
      assertThat(browser.eval("window.kept")).isEqualTo(true);
    }
  }
}
