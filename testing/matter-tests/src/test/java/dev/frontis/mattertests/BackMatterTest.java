package dev.frontis.mattertests;

import static dev.frontis.mattertests.Fixtures.LOADERS;
import static dev.frontis.mattertests.Fixtures.failure;
import static dev.frontis.mattertests.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Document;
import dev.frontis.api.LoaderRegistry;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackMatterTest {
  private static final LoaderRegistry BACK = LOADERS.backMatter();
  private static final String BODY = "---\ntitle: Front\n---\nBody\n\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "__END__\nrank: 1\n",
        "__END__\nrank: 1",
        "__END__\n---\nrank: 1\n",
        "__END__\n+++\nrank = 1\n+++\n",
        "---\nrank: 1\n---\n\n",
        "---\nrank: 1\n...",
        "~~~toml\nrank = 1\n~~~\n",
        ";;;\n{\n\"rank\": 1\n}\n;;;\n",
        "{\n  \"rank\": 1\n}\n"
      })
  void isReadAndEditedOnRequestOnly(String tail) {
    String text = BODY + tail;
    Document page = BACK.read("page.md", text);

    assertThat(page.frontMatter()).isEqualTo(Map.of("rank", 1L));
    assertThat(page.content()).isEqualTo(BODY);
    assertThat(
            text.lines().toList().get(page.frontMatter().position("rank").orElseThrow().line() - 1))
        .contains("rank");
    assertThat(page.with("rank", 2).text()).isEqualTo(text.replace('1', '2'));
    assertThat(page.with("new", 2).without("new").text()).isEqualTo(text);
    assertThat(read(text).frontMatter()).isEqualTo(Map.of("title", "Front"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "---\n", "---\na: 1\n---\nMore\n", "```java\nint a;\n```\n", "x __END__"})
  void otherEndingsAreNotBackMatter(String tail) {
    Document page = BACK.read("page.md", BODY + tail);

    assertThat(page.loader()).isEmpty();
    assertThat(page.content()).isEqualTo(BODY + tail);
  }

  @Test
  void anErrorIsAtItsTrueLine() {
    assertThat(failure(() -> BACK.read(BODY + "__END__\na: b: c\n")).line()).isEqualTo(7);
    assertThat(failure(() -> BACK.read(BODY + "+++\na =\n+++\n")).line()).isEqualTo(7);
    assertThat(failure(() -> BACK.read(BODY + "__END__\n+++\n+++\nMore\n")).line()).isEqualTo(9);
  }

  @Test
  void aFirstBlockLeavesSourceCodeValid() {
    assertThat(BACK.read("a.rb", "puts 1\n").with("a", 1).text())
        .isEqualTo("puts 1\n\n__END__\n---\na: 1\n---\n");
    assertThat(failure(() -> BACK.read("a.py", "x = 1\n").with("a", 1)).message())
        .contains("spoil");
  }

  @Test
  void aFirstBlockGoesAtTheEnd() {
    assertThat(BACK.read("Body\n").with("a", 1).text()).isEqualTo("Body\n\n---\na: 1\n---\n");
  }
}
