package dev.frontis.mattertests;

import static dev.frontis.mattertests.Fixtures.LOADERS;
import static dev.frontis.mattertests.Fixtures.failure;
import static dev.frontis.mattertests.Fixtures.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.YamlDocument;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamTest {
  private static final String FIRST = "# People\r\nname: A\r\n";
  private static final String SECOND = "--- # second\r\nnote: |\r\n  ---\r\nname: 茶\r\n...\r\n";
  private static final String THIRD = "%YAML 1.2\r\n---\r\nname: C";

  private static Stream<YamlDocument> stream(byte[] bytes) {
    return LOADERS.readYamlDocuments("people.yml", new ByteArrayInputStream(bytes));
  }

  private static Stream<YamlDocument> stream(String text) {
    return stream(text.getBytes(UTF_8));
  }

  private static String written(Stream<YamlDocument> documents) throws IOException {
    StringBuilder out = new StringBuilder();
    YamlDocument.writeAll(documents, out);
    return out.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-32LE"})
  void keysKnowTheirTrueLines(String charset) {
    assertThat(stream((FIRST + SECOND + THIRD).getBytes(Charset.forName(charset))))
        .map(
            each -> each.map().get("name") + "@" + each.map().position("name").orElseThrow().line())
        .containsExactly("A@2", "茶@6", "C@10");
  }

  @Test
  void writesBackAnyChoiceInAnyOrder() throws IOException {
    List<YamlDocument> all = stream(FIRST + SECOND + THIRD).toList();

    assertThat(written(all.stream())).isEqualTo(FIRST + SECOND + THIRD);
    for (YamlDocument a : all) {
      for (YamlDocument b : all) {
        assertThat(stream(written(Stream.of(a, b))).map(YamlDocument::value))
            .containsExactly(a.value(), b.value());
      }
    }
  }

  @Test
  void readsOnlyAsFarAsItIsAsked() {
    byte[] document = "---\nname: Crème 🍵\n".getBytes(UTF_8);
    InputStream endless =
        new InputStream() {
          private int at;

          @Override
          public int read() {
            return document[at++ % document.length] & 0xFF;
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            if (length > 0) {
              into[offset] = (byte) read();
            }
            return Math.min(length, 1);
          }
        };

    YamlDocument far = LOADERS.readYamlDocuments("", endless).skip(999).findFirst().orElseThrow();

    assertThat(far.line()).isEqualTo(2000);
    assertThat(far.value()).isEqualTo(Map.of("name", "Crème 🍵"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"b: c: d", "b: !!java.io.File x", "b: *first", "b: \u00E8"})
  void aBrokenDocumentFailsAtItsLineAfterTheSoundOnes(String line) {
    String text = "a: &first 1\n---\na: 2\n" + line + "\n";
    Iterator<YamlDocument> documents =
        stream(text.getBytes(StandardCharsets.ISO_8859_1)).iterator();

    assertThat(documents.next().value()).isEqualTo(Map.of("a", 1L));
    assertThat(failure(documents::next).toString()).startsWith("people.yml:4:");
  }

  @Test
  void aDataFileOfSeveralDocumentsIsAList() {
    assertThat(LOADERS.readData("a.yml", "a: 1\n---\na: 2\n---\n").value())
        .isEqualTo(List.of(Map.of("a", 1L), Map.of("a", 2L)));
  }
}
