package dev.frontis.markdown.internal.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpansTest {
  @Test
  void aSpanIsOpenedAgainOnlyWhereTextFollows() {
    assertThat(Spans.closedAtLineEnds("<span a>x<span b>y\n\nz</span>\n</span>"))
        .isEqualTo("<span a>x<span b>y</span></span>\n\n<span a><span b>z</span></span>\n");
  }

  @Test
  void keepsTheTextAndBalancesEachLineOfAnyInput() {
    List<String> parts = List.of("<span a>", "<span b>", "</span>", "\n", "x", "&lt;");
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      String given =
          String.join("", random.ints(12, 0, parts.size()).mapToObj(parts::get).toList());
      String closed = Spans.closedAtLineEnds(given);
      assertThat(closed.replaceAll("<[^>]*>", "")).isEqualTo(given.replaceAll("<[^>]*>", ""));
      for (String line : closed.split("\n", -1)) {
        assertThat(line.split("<span", -1)).as(given).hasSameSizeAs(line.split("</span", -1));
      }
    }
  }
}
