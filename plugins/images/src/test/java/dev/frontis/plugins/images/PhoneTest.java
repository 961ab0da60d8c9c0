package dev.frontis.plugins.images;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.frontis.engine.testing.Browser;
import dev.frontis.engine.testing.TestSite;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A page with a photo in a browser of a phone's size, on a line so slow that the text is first. */
class PhoneTest {
  private static final String TEXT_TOP =
      "document.querySelector('#after').getBoundingClientRect().top";

  @TempDir Path folder;
  private final List<String> imagesAsked = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Boolean> textSeen = new CompletableFuture<>();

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
    ExecutorService threads = Executors.newCachedThreadPool();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::send);
    server.setExecutor(threads);
    server.start();
    try (Browser browser = Browser.start()) {
      browser.resize(390, 844);
      // The page is put in a frame, since opening it would wait for the photo.
      String root = "http://127.0.0.1:" + server.getAddress().getPort();
      browser.open(URI.create(root + "/404.html"));
      browser.eval(
          "document.body.innerHTML = '<iframe src=/a/ style=\"position: fixed; inset: 0; border: 0; width: 100vw; height: 100vh\"></iframe>'");
      browser.await(
          inFrame("document.querySelector('#after') && document.readyState !== 'loading'"));
      Object before = browser.eval(inFrame(TEXT_TOP));
      assertThat(browser.eval(inFrame("document.images[0].naturalWidth === 0"))).isEqualTo(true);

      textSeen.complete(true);
      browser.await(inFrame("document.images[0].complete && document.images[0].naturalWidth > 0"));
      Object after = browser.eval(inFrame(TEXT_TOP));
      assertThat(((Number) after).doubleValue() - ((Number) before).doubleValue())
          .isBetween(-0.5, 0.5);
      assertThat(imagesAsked).singleElement().asString().endsWith("-400x533.webp");
      BufferedImage screen = Samples.decode(browser.screenshot());
      int top =
          ((Number) browser.eval(inFrame("document.images[0].getBoundingClientRect().top")))
              .intValue();
      assertThat(Samples.corners(screen.getSubimage(60, top + 40, 270, 380))).isEqualTo("BRYG");
    } finally {
      textSeen.complete(true);
      server.stop(0);
      threads.shutdown();
    }
  }

  private static String inFrame(String expression) {
    return "(document => " + expression + ")(frames[0].document)";
  }

  private void send(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      if (path.endsWith(".jpg") || path.endsWith(".webp")) {
        imagesAsked.add(path);
        textSeen.join();
      }
      Path file = folder.resolve("output" + path + (path.endsWith("/") ? "index.html" : ""));
      exchange
          .getResponseHeaders()
          .set(
              "Content-Type",
              String.valueOf(URLConnection.guessContentTypeFromName(file.toString())));
      exchange.sendResponseHeaders(200, Files.size(file));
      Files.copy(file, exchange.getResponseBody());
    }
  }
}
