package dev.frontis.plugins.mkdocs.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExcerptTest {
  @Test
  void theElementsAroundTheCutAreClosedFromTheInnermost() {
    Random random = new Random(1);
    List<String> tags = List.of("div", "details", "blockquote", "section");
    for (int round = 0; round < 300; round++) {
      StringBuilder start = new StringBuilder();
      Deque<String> open = new ArrayDeque<>();
      for (int step = random.nextInt(12); step > 0; step--) {
        String tag = tags.get(random.nextInt(tags.size()));
        if (open.isEmpty() || random.nextBoolean()) {
          start.append("<" + tag + ">tea<br>");
          open.push("</" + tag + ">");
        } else {
          start.append(open.pop());
        }
      }
      String ends = String.join("", open);

      assertThat(Excerpt.before("<!-- more -->", start + "<!-- more -->rest" + ends))
          .isEqualTo(start + ends);
    }
  }

  @Test
  void aTagIsNeverCutInTwo() {
    assertThat(Excerpt.before("MORE", "<p>a <img alt=\"MORE\"> b</p>")).isEqualTo("<p>a </p>");
  }
}
