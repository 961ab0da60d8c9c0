package dev.frontis.markdown.internal.gfm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.markdown.Dialect;
import dev.frontis.markdown.Suite;
import dev.frontis.markdown.Texts;
import dev.frontis.markdown.internal.Grammar;
import dev.frontis.markdown.internal.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProseTest {
  private final GfmConverter gfm = converter(Dialect.GFM);

  private static GfmConverter converter(Dialect dialect) {
    return new GfmConverter(
        new Options(Grammar.valueOf(dialect.name()), true, false, false, false, Map.of()));
  }

  @Test
  void whateverItTakesComesOutAsFromTheParser() {
    List<String> pieces =
        new ArrayList<>(
            List.of("www", "WWW.", "www.a.b", "http:", "//a.b", "é", "\u00a0", "😀", "a@b.c"));
    for (char c = 0; c < 128; c++) {
      pieces.addAll(
          List.of(
              String.valueOf(c),
              "word",
              "Two words",
              c % 4 == 0 ? "\n" : "a",
              c % 8 == 0 ? " " : "b"));
    }
    Texts texts = new Texts(4);
    int taken = 0;
    for (int i = 0; i < 30_000; i++) {
      String text = texts.join(pieces, 12);
      String html = Prose.toHtml(text);
      if (html != null) {
        taken++;
        assertThat(html).as("%s", text).isEqualTo(gfm.parseAndWrite(text, null));
      }
    }
    assertThat(taken).isBetween(10_000, 25_000);
  }

  @Test
  void theSuiteIsTheSameEitherWay() {
    for (GfmConverter converter : List.of(gfm, converter(Dialect.COMMONMARK))) {
      for (Suite.Example example : Suite.examples()) {
        assertThat(converter.toHtml(example.markdown(), null))
            .isEqualTo(converter.parseAndWrite(example.markdown(), null));
      }
    }
  }

  @Test
  void takesParagraphsAndLeavesAddresses() {
    assertThat(Prose.toHtml("\nOne, two.\nThree: four!\n\n\nFive"))
        .isEqualTo("<p>One, two.\nThree: four!</p>\n<p>Five</p>\n");
    assertThat(Prose.toHtml("")).isEmpty();
    assertThat(Prose.toHtml("See www.example.com")).isNull();
    assertThat(Prose.toHtml("See https://example.com")).isNull();
  }
}
