package dev.frontis.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlexmarkIT {
  private static Map<String, String> pages(String engine, Path output) throws IOException {
    Demo demo =
        Demo.build(
            output, options -> options.set("markdown.engine", engine).set("time", "2026-01-01"));
    Map<String, String> pages = new TreeMap<>();
    for (Document page : demo.pages()) {
      // jsoup lays out the tags afresh, and leaves code as it is.
      pages.put(page.location(), page.body().html());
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
