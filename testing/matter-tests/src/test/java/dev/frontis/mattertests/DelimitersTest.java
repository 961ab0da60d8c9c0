package dev.frontis.mattertests;

import static dev.frontis.mattertests.Fixtures.LOADERS;
import static dev.frontis.mattertests.Fixtures.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.Document;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.Result;
import dev.frontis.api.WriteStyle;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DelimitersTest {
  private static final Map<String, String> BLOCKS =
      Map.of("yaml", "a: 1\n", "toml", "a = 1\n", "json", "{\"a\": 1}\n");
  private static final Result READ = new Result("Body\n", FrontMatter.of(Map.of("a", 1)), 1);

  @ParameterizedTest
  @ValueSource(strings = {"---", "--- ", "~~~", "~~~~", "```", "``` ", "###"})
  void everyLabelledFenceHoldsEveryFormat(String fence) {
    BLOCKS.forEach(
        (format, block) -> {
          String text = fence + format + " \n" + block + fence.strip() + "\t\nBody\n";
          assertThat(read(text).loader()).contains(format);
          assertThat(read(text).result()).isEqualTo(READ);
        });
  }

  @Test
  void thePatternsOfEachBuiltInMatchWhatItReads() {
    for (FrontMatterLoader loader : LOADERS.loaders().subList(0, 3)) {
      String block = BLOCKS.get(loader.name());
      String own = LOADERS.write(loader.name(), Map.of(), WriteStyle.BLOCK).substring(0, 4);
      for (String head :
          List.of(own + block + own, "~~~" + loader.name() + "\n" + block + "~~~\n")) {
        Matcher match = loader.block().matcher(head + "Body\n" + head);
        assertThat(loader.header().matcher(head).lookingAt()).isTrue();
        assertThat(match.lookingAt()).isTrue();
        assertThat(List.of(match.group(), match.group(1))).containsExactly(head, block);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "---\na: 1\n...\nBody\n",
        "--- \na: 1\n---\t\nBody\n",
        "\n \n+++\na = 1\n+++\nBody\n",
        ";;;\n\"a\": 1\n;;;\nBody\n",
        "{\"a\": 1}\nBody\n"
      })
  void readsEachFormatsOwnDelimiters(String text) {
    assertThat(read(text).result()).isEqualTo(READ);
    assertThat(text.lines().toList().get(read(text).contentLine() - 1)).isEqualTo("Body");
  }

  @Test
  void onlyTheFirstBlockCounts() {
    Document page = read("---\nnote: |\n  ---\n---\n---\nb: 2\n---\n");

    assertThat(page.frontMatter()).isEqualTo(Map.of("note", "---\n"));
    assertThat(page.content()).isEqualTo("---\nb: 2\n---\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"---\n---", "---\n# later\n---\n", "+++\n+++", ";;;\n;;;\n", "{}\n"})
  void aBlockMayBeEmptyAndEndTheFile(String text) {
    assertThat(read(text).loader()).isPresent();
    assertThat(read(text).frontMatter()).isEmpty();
    assertThat(read(text).content()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "```\na: 1\n```\n",
        "```java\nint a;\n```\n",
        "### yaml\ntext\n",
        "# ---\n# a: 1\n# ---\n",
        "-----BEGIN KEY-----\nabc\n",
        "{{ site.title }}\n",
        "{% include top.html %}\n",
        "{: .note }\n",
        "<!-- generated -->\nBody\n"
      })
  void leavesOrdinaryTextAloneWithoutAWord(String text) {
    assertThat(read(text).loader()).isEmpty();
    assertThat(read(text).content()).isEqualTo(text);
    assertThat(read(text).warnings()).isEmpty();
  }

  @Test
  void aDataFilesOwnStartIsNotFrontMatter() {
    assertThat(LOADERS.read("data.json", "{\"a\": 1}\n").loader()).isEmpty();
    assertThat(LOADERS.read("feed.json.liquid", "{\"a\": 1}\n").loader()).isEmpty();
    assertThat(LOADERS.read("data.yml", "---\na: 1\n").loader()).isEmpty();
  }

  static Stream<Arguments> nearMisses() {
    return Stream.of(
        arguments("page.md", "<!-- Licence -->\n---\na: 1\n---\n", 2),
        arguments("page.md", "<!-- Licence -->\n<!--\n---\na: 1\n---\n-->\n", 2),
        arguments("main.scss", "/* Licence\n */\n\n---\n---\n", 4),
        arguments("run.sh", "#!/bin/sh\n# ---\n# a: 1\n# ---\n", 2),
        arguments("page.md", "~~~ruby\n{ title: \"A\" }\n~~~\n", 1),
        arguments("page.erb", "---<%\n{ title: \"A\" }\n%>---\n", 1),
        arguments("page.md", "----\na: 1\n----\n", 1),
        arguments("page.md", " ---\na: 1\n---\n", 1),
        arguments("page.md", "\u2014\na: 1\n\u2014\n", 1),
        arguments("page.md", "{\n  title: \"A\"\n}\n", 1));
  }

  @ParameterizedTest
  @MethodSource("nearMisses")
  void warnsOfFrontMatterThatNoLoaderClaims(String file, String text, int line) {
    Document page = LOADERS.read(file, text);

    assertThat(page.content()).isEqualTo(text);
    assertThat(page.warnings()).extracting(Diagnostic::line).containsExactly(line);
    assertThat(LOADERS.mightHaveFrontMatter(file, text.getBytes(UTF_8))).isTrue();
  }
}
