package dev.frontis.mattertests;

import static dev.frontis.mattertests.Fixtures.LOADERS;
import static dev.frontis.mattertests.Fixtures.failure;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Header;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderTest {
  private static Header header(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    return LOADERS.readHeader("page.md", new ByteArrayInputStream(bytes));
  }

  @Test
  void leavesTheBodyUnread() throws IOException {
    byte[] bytes = ("---\na: 1\n---\n" + "Body\n".repeat(100_000)).getBytes(UTF_8);
    InputStream in = new ByteArrayInputStream(bytes);

    assertThat(LOADERS.readHeader("page.md", in).frontMatter()).isEqualTo(Map.of("a", 1L));
    assertThat(bytes.length - in.available()).isEqualTo(4096);
  }

  @Test
  void onlyTheBlocksBytesHaveToBeValid() throws IOException {
    assertThat(header("---\na: 1\n---\nCrème\n").frontMatter()).hasSize(1);
    assertThat(failure(() -> header("---\na: Crème\n---\nBody\n")).line()).isEqualTo(2);
  }

  @Test
  void aLongBlockIsReadWholeAndAnUnclosedOneIsAnError() throws IOException {
    String block = "---\nlist:\n" + "  - item\n".repeat(10_000);

    assertThat(header(block + "---\nBody\n").frontMatter().getList("list")).hasSize(10_000);
    assertThat(failure(() -> header(block)).message()).contains("never closed");
  }

  @ParameterizedTest
  @CsvSource({
    "a.md, +++|broken|, toml",
    "a.html, <!--|---|a: 1|---|-->|, yaml",
    "a.md, Body|, ",
    "a.yml, ---|a: 1|, "
  })
  void tellsTheFormat(String name, String lines, String format, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name), lines.replace('|', '\n'));

    assertThat(LOADERS.formatOf(file)).isEqualTo(Optional.ofNullable(format));
  }
}
