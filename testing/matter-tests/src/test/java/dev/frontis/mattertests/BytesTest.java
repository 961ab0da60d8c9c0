package dev.frontis.mattertests;

import static dev.frontis.mattertests.Fixtures.LOADERS;
import static dev.frontis.mattertests.Fixtures.failure;
import static dev.frontis.mattertests.Fixtures.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.Document;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.Result;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BytesTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private static Document open(LoaderRegistry loaders, byte[] bytes) throws IOException {
    return loaders.read("page.md", new ByteArrayInputStream(bytes));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithOrWithoutAMarkAndWithAnyLineEnds(String charset) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        String text = mark + "---\nnote: |\n  Crème\n  🍵\n---\n茶\n".replace("\n", end);
        byte[] bytes = text.getBytes(Charset.forName(charset));

        assertThat(LOADERS.mightHaveFrontMatter("page.md", bytes)).isTrue();
        assertThat(open(LOADERS, bytes).result())
            .isEqualTo(new Result("茶\n", FrontMatter.of(Map.of("note", "Crème\n🍵\n")), 3));
      }
    }
  }

  @Test
  void anInvalidByteIsAnErrorAtItsLineThatNamesTheSetting() {
    Diagnostic error = failure(() -> open(LOADERS, "---\r\n---\r\nCrème".getBytes(WINDOWS)));

    assertThat(error).hasToString("page.md:3:3: error: the byte 0xE8 is not valid UTF-8 here");
    assertThat(error.hint()).contains("\"encoding\"", "--encoding");
  }

  @Test
  void theSettingAppliesOnlyWhereAFileShowsNoEncodingOfItsOwn() throws IOException {
    LoaderRegistry legacy = Fixtures.builder().encoding(WINDOWS).build();

    assertThat(open(legacy, "Crème".getBytes(WINDOWS)).content()).isEqualTo("Crème");
    assertThat(open(legacy, "\uFEFFCrème".getBytes(UTF_8)).content()).isEqualTo("Crème");
  }

  @Test
  void anEditKeepsALegacyEncodingOrIsRefused() throws IOException {
    LoaderRegistry legacy = Fixtures.builder().encoding(WINDOWS).build();
    Document page = open(legacy, "---\na: 1\n---\nCrème".getBytes(WINDOWS));

    assertThat(page.with("a", "€").bytes()).isEqualTo("---\na: €\n---\nCrème".getBytes(WINDOWS));
    assertThat(failure(() -> page.with("a", "茶")).message()).contains("windows-1252 lacks");
  }

  @Test
  void anEditKeepsMixedLineEnds() {
    Document page = read("---\r\na: 1\nb: 2\r\nc: 3\r---\nBody\r\nend\n");

    assertThat(page.with("b", List.of(1)).text())
        .isEqualTo("---\r\na: 1\nb:\r\n  - 1\r\nc: 3\r---\nBody\r\nend\n");
  }

  @Test
  void aTomlFileMayEndItsLinesInReturnsButNotHideAKeyBehindOne() {
    assertThat(LOADERS.readData("a.toml", "a = 1\rb = 2\r").value())
        .isEqualTo(Map.of("a", 1L, "b", 2L));
    assertThat(failure(() -> LOADERS.readData("a.toml", "a = 1\r\n# note\rb = 2\n")).toString())
        .startsWith("a.toml:2:7: error: ");
  }

  @Test
  void aBinaryFileIsNotWorthReading() {
    byte[] noise = new byte[LoaderRegistry.SNIFF_BYTES];
    new Random(1).nextBytes(noise);

    assertThat(LOADERS.mightHaveFrontMatter("photo.png", noise)).isFalse();
  }
}
