package dev.frontis.sitetests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlexmarkDemoTest {
  private static Map<String, String> pages(String engine, Path output) throws IOException {
    BuildOptions options =
        BuildOptions.builder(Path.of("../../site-demo"))
            .destination(output)
            .cache(false)
            .set("markdown.engine", engine)
            .set("time", "2026-01-01")
            .build();
    assertThat(Frontis.build(options).diagnostics()).isEmpty();
    Map<String, String> pages = new TreeMap<>();
    try (Stream<Path> files = Files.walk(output)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".html")).toList()) {
        // jsoup lays out the tags afresh, and leaves code as it is.
        pages.put(
            output.relativize(file).toString(), Jsoup.parse(Files.readString(file)).body().html());
      }
    }
    return pages;
  }

  @Test
  void bothEnginesGiveTheSameDemo(@TempDir Path folder) throws IOException {
    Map<String, String> fast = pages("frontis", folder.resolve("fast"));
    Map<String, String> stock = pages("flexmark", folder.resolve("stock"));
    assertThat(stock.keySet()).hasSizeGreaterThan(50).isEqualTo(fast.keySet());
    fast.forEach((path, html) -> assertThat(stock.get(path)).as(path).isEqualTo(html));
  }
}
