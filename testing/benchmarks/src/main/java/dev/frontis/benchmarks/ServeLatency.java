package dev.frontis.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** The time from saving a page to getting its new HTML from {@code frontis serve}, on loopback. */
final class ServeLatency {
  private static final int EDITS = 21;
  private static final String HOST = "127.0.0.1";

  private ServeLatency() {}

  static void measure(int pages, int limit, Path work, Report report)
      throws IOException, InterruptedException {
    Site site = Site.generate(Tool.FRONTIS, Kind.RICH, pages, work);
    String what = "`serve`, " + pages + " pages: ms from save to new HTML, median";
    report.atMost(what, median(site, site::sourceOf, ServeLatency::marked), limit);
    Folders.delete(site.folder());
  }

  /**
   * Returns the median time, in milliseconds, over edits that each put a mark into a file.
   *
   * @param file gives the file whose edit shows in a page
   * @param saved gives that file's text, with the mark in it
   */
  static double median(Site site, Function<Page, Path> file, BiFunction<Page, String, String> saved)
      throws IOException, InterruptedException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    List<String> serve = Tool.FRONTIS.command("serve", "-q", "--host", HOST, "--port", "" + port);
    Process server =
        Programs.in(site.folder(), serve)
            .redirectErrorStream(false)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      DoubleStream.Builder millis = DoubleStream.builder();
      for (int edit = 0; edit < EDITS; edit++) {
        Page page = new Page(site.kind(), edit * 97 % site.pages());
        URI address = URI.create("http://" + HOST + ":" + port + "/posts/" + page.slug() + "/");
        await(server, address, page.ending());
        // A person's saves are apart, and do not queue behind the last one's work.
        Thread.sleep(300);
        String mark = "Saved as edit " + edit + ".";
        String text = saved.apply(page, mark);
        long start = System.nanoTime();
        Files.writeString(file.apply(page), text);
        await(server, address, mark);
        millis.add((System.nanoTime() - start) / 1e6);
      }
      return Cost.median(millis.build());
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  static String marked(Page page, String mark) {
    return page.text() + "\n" + mark + "\n";
  }

  private static void await(Process server, URI address, String text)
      throws IOException, InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
    IOException last = null;
    while (server.isAlive() && System.nanoTime() < deadline) {
      var connection = address.toURL().openConnection(Proxy.NO_PROXY);
      connection.setReadTimeout(60_000);
      try (InputStream body = connection.getInputStream()) {
        if (new String(body.readAllBytes(), UTF_8).contains(text)) {
          return;
        }
      } catch (IOException notUpYet) {
        last = notUpYet;
      }
      Thread.sleep(3);
    }
    throw new IOException("frontis serve never showed '" + text + "' at " + address, last);
  }
}
