package dev.frontis.plugins.images;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import dev.frontis.engine.testing.browser.Browser;
import dev.frontis.engine.testing.browser.InBrowsers;
import dev.frontis.engine.testing.browser.WebServer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A page with a photo in a browser of a phone's size, on a line so slow that the text is first. */
@InBrowsers
class PhoneTest {
  private static final String TEXT_TOP =
      "document.querySelector('#after').getBoundingClientRect().top";

  @TempDir Path folder;
  private Browser browser;

  @Test
  void theSmallFileLoadsUprightAndMovesNothing() throws IOException {
    String config = "theme: frontis\nimages: {widths: [400, 800, 1600]}";
    TestSite site =
        TestSite.in(
            folder,
            "frontis.config.yml",
            config,
            "src/a.md",
            page("", "![Pot](a.jpg)\n\n## After"));
    Files.write(folder.resolve("src/a.jpg"), Samples.fromPhone(1200, 900, 6));
    site.build();
    try (WebServer server = new WebServer(folder.resolve("output"), "")) {
      server.hold(PhoneTest::isImage);
      browser.resize(390, 844);
      // The page is put in a frame, since opening it would wait for the photo.
      browser.open(server.uri("/404.html"));
      browser.eval(
          "document.body.innerHTML = '<iframe src=/a/ style=\"position: fixed; inset: 0; border: 0; width: 100vw; height: 100vh\"></iframe>'");
      browser.await(
          inFrame("document.querySelector('#after') && document.readyState !== 'loading'"));
      Object before = browser.eval(inFrame(TEXT_TOP));
      assertThat(browser.eval(inFrame("document.images[0].naturalWidth === 0"))).isEqualTo(true);

      server.release();
      browser.await(inFrame("document.images[0].complete && document.images[0].naturalWidth > 0"));
      Object after = browser.eval(inFrame(TEXT_TOP));
      assertThat(((Number) after).doubleValue() - ((Number) before).doubleValue())
          .isBetween(-0.5, 0.5);
      assertThat(server.requests())
          .filteredOn(PhoneTest::isImage)
          .singleElement()
          .asString()
          .endsWith("-400x533.webp");
      BufferedImage screen = Samples.decode(browser.screenshot());
      int top =
          ((Number) browser.eval(inFrame("document.images[0].getBoundingClientRect().top")))
              .intValue();
      assertThat(Samples.corners(screen.getSubimage(60, top + 40, 270, 380))).isEqualTo("BRYG");
    }
  }

  private static String inFrame(String expression) {
    return "(document => " + expression + ")(frames[0].document)";
  }

  private static boolean isImage(String path) {
    return path.endsWith(".jpg") || path.endsWith(".webp");
  }
}
