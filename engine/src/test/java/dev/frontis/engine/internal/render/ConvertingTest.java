package dev.frontis.engine.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.html.Html;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ConvertingTest {
  private static final List<String> PIECES =
      List.of(
          "<a",
          "<img",
          "<style>",
          ">",
          ">",
          " ",
          " href=\"https://a/\"",
          " href=\"#a\"",
          " id=\"a\"",
          " class=",
          "\"",
          " href",
          " href=\"a.md\"",
          " SRC = a",
          "=",
          "a",
          "url(a)",
          "URL(",
          ")",
          " srcset=\"https://a/ 1x, a 2x\"");

  @Test
  void htmlThatIsNotScannedHasNoAddressOfAFile() {
    Random random = new Random(4);
    int skippedLinks = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      StringBuilder html = new StringBuilder(PIECES.get(random.nextInt(3)));
      for (int n = random.nextInt(6); n >= 0; n--) {
        html.append(PIECES.get(random.nextInt(PIECES.size())));
      }
      if (!Converting.mayNameAFile(html.toString())) {
        var addresses = Html.of(html.toString()).addresses();
        assertThat(addresses)
            .as(html.toString())
            .allMatch(address -> address.path().isEmpty() || address.path().contains("://"));
        skippedLinks += addresses.size();
      }
    }
    assertThat(skippedLinks).isGreaterThan(20);
  }
}
