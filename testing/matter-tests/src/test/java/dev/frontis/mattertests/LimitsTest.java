package dev.frontis.mattertests;

import static dev.frontis.mattertests.Fixtures.LOADERS;
import static dev.frontis.mattertests.Fixtures.failure;
import static dev.frontis.mattertests.Fixtures.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Document;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.Limits;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.Position;
import dev.frontis.api.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** This module's tests run in a heap of 256 MB. */
class LimitsTest {
  @ParameterizedTest
  @ValueSource(strings = {"---\na: '%s'\n---\n", "+++\na = '%s'\n+++\n", "{\"a\": \"%s\"}\n"})
  void aBlockHasALimit(String form) {
    String fits = "x".repeat(Limits.BLOCK_CHARS - 20);

    assertThat(read(form.formatted(fits)).frontMatter().getString("a").orElseThrow())
        .hasSameSizeAs(fits);
    assertThat(failure(() -> read(form.formatted(fits + "x".repeat(20)))).message())
        .contains("limit of 1,048,576 characters");
  }

  @ParameterizedTest
  @ValueSource(strings = {"---\na: %s\n---\n", "+++\na = %s\n+++\n", "\n{\"a\": %s}\n"})
  void nestingHasALimit(String form) {
    Function<Integer, Document> nested = n -> read(form.formatted("[".repeat(n) + "]".repeat(n)));

    assertThat(nested.apply(Limits.DEPTH - 1).with("b", 1).frontMatter()).hasSize(2);
    for (int depth : List.of(Limits.DEPTH, 50_000)) {
      Diagnostic error = failure(() -> nested.apply(depth));
      assertThat(error.message()).contains("100 levels");
      assertThat(error.line()).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s = 1", "[%s]"})
  void dottedKeysCountAsNesting(String form) {
    String line = form.formatted("a" + ".a".repeat(100_000));

    assertThat(failure(() -> read("+++\n" + line + "\n+++\n")).message()).contains("100 levels");
  }

  @Test
  void aliasesAreLimitedByWhatTheyExpandTo() {
    String ordinary = "---\nbase: &b {size: 1}\nuses: [" + "*b, ".repeat(200) + "]\n---\n";
    StringBuilder bomb = new StringBuilder("---\na0: &a0 [x]\n");
    for (int i = 1; i < 30; i++) {
      bomb.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n");
    }

    assertThat(read(ordinary).frontMatter().getList("uses")).hasSize(200);
    assertThat(failure(() -> read(bomb + "---\n")).message()).contains("aliases repeat more");
  }

  @ParameterizedTest
  @CsvSource({"data.json, '', 1000000", "data.yml, '', 1000000", "data.toml, a =, 100000"})
  void theNumberOfValuesHasALimit(String file, String key, int limit) {
    String list = key + "[" + "1,".repeat(limit) + "1]";

    assertThat(failure(() -> LOADERS.readData(file, list)).message()).endsWith(",000 values");
  }

  @Test
  void aYamlFileAndEachDocumentOfAStreamHaveALimit() {
    byte[] yaml = "- a line of a long list\n".repeat(400_000).getBytes(UTF_8);

    assertThat(failure(() -> LOADERS.readData("data.yml", yaml)).message()).contains("8,388,608");
    assertThat(
            failure(() -> LOADERS.readYamlDocuments("", new ByteArrayInputStream(yaml)).count())
                .message())
        .contains("8,388,608");
  }

  /** Given these as they are, tomlj would not finish. */
  @Test
  void longRunsOfCommentsInTomlAreOrdinary() {
    String run = "# note\n\n".repeat(20_000);
    String text = "+++\n" + run + "a = [\n" + run + "'''\n\n# kept''']\n" + run + "+++\n";

    assertThat(read(text).frontMatter()).isEqualTo(Map.of("a", List.of("\n# kept")));
    assertThat(read(text).frontMatter().position("a")).contains(new Position(40_002, 1));
  }

  @Test
  void aHugeFileIsRefusedUnreadButItsHeaderCanBeRead(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("huge.md"), "---\na: 1\n---\nBody\n");
    try (FileChannel sparse = FileChannel.open(file, StandardOpenOption.WRITE)) {
      sparse.write(ByteBuffer.allocate(1), 1L << 30);
    }

    assertThat(failure(() -> LOADERS.read(file)).message()).contains("limit of 32 MB");
    assertThat(LOADERS.readHeader(file).frontMatter()).isEqualTo(Map.of("a", 1L));
    assertThat(LOADERS.formatOf(file)).contains("yaml");
  }

  private static final class Runaway implements FrontMatterLoader {
    @Override
    public String name() {
      return "slow";
    }

    @Override
    public Pattern header() {
      return Pattern.compile("(?:.*a){25}b");
    }

    @Override
    public Pattern block() {
      return header();
    }

    @Override
    public Map<String, ?> parse(Source block) {
      return Map.of();
    }
  }

  @Test
  void aRunawayPatternIsStoppedAndItsLoaderNamed() {
    assertThatThrownBy(() -> LoaderRegistry.of(new Runaway()).read("a".repeat(200)))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContainingAll("\"slow\"", "ran away");
  }
}
