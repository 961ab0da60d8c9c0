package dev.frontis.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteTest {
  @TempDir Path work;

  private static double meanSize(Kind kind) {
    return IntStream.range(0, 100).map(n -> new Page(kind, n).text().length()).average().orElse(0);
  }

  @Test
  void pagesHaveTheStatedSizes() {
    assertThat(meanSize(Kind.PLAIN)).isBetween(1080.0, 1200.0);
    assertThat(meanSize(Kind.RICH)).isBetween(4450.0, 4750.0);
  }

  @Test
  void everyToolGetsTheSameBytes() throws IOException {
    Page page = new Page(Kind.BLOG, 2);
    for (Tool tool : Tool.values()) {
      assertThat(Site.generate(tool, Kind.BLOG, 3, work).sourceOf(page)).hasContent(page.text());
    }
  }

  @Test
  void aMissingOrUnconvertedPageFailsTheRun() throws IOException {
    Site site = Site.generate(Tool.HUGO, Kind.PLAIN, 1, work);
    Path page = site.output().resolve("posts/page-0/index.html");
    assertThatIOException().isThrownBy(site::check).withMessageContaining("did not write");
    Folders.write(page, "<html>This ends page 0.</html>");
    assertThatIOException().isThrownBy(site::check).withMessageContaining("left <p>This ends");
    Folders.write(page, "<html><p>This ends page 0.</p></html>");
    site.check();
  }

  @Test
  void medianOfOddAndEvenCounts() {
    assertThat(Cost.median(DoubleStream.of(9, 1, 2))).isEqualTo(2);
    assertThat(Cost.median(DoubleStream.of(9, 1, 2, 4))).isEqualTo(3);
  }
}
