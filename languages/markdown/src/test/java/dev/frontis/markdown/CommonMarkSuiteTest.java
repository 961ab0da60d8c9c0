package dev.frontis.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CommonMarkSuiteTest {
  /** The numbers of the examples that are known to fail. */
  private static final List<Integer> MISSES = List.of();

  @Test
  void everyExampleGivesItsHtmlByteForByte() {
    Markdown markdown = Markdown.builder().dialect(Dialect.COMMONMARK).build();
    List<Suite.Example> examples = Suite.examples();
    List<Integer> misses = new ArrayList<>();
    StringBuilder report = new StringBuilder();
    for (Suite.Example example : examples) {
      String html = markdown.toHtml(example.markdown());
      if (!html.equals(example.html())) {
        misses.add(example.example());
        report.append(example).append("\ngave ").append(html).append('\n');
      }
    }
    assertThat(examples).hasSize(655);
    assertThat(misses).as("%s", report).isEqualTo(MISSES);
  }
}
