package dev.frontis.plugins.docs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IconSetTest {
  private static final String HTML =
      "<span data-docs=\"icon\" data-icon=\"&#xF[0-9A-F]+;\"></span>"
          + "|<svg viewBox=\"[\\d ]+\"><!--[^<>]+--><path d=\"[^<>]+\"/></svg>";

  @ParameterizedTest
  @CsvSource({"material, 7000", "solid, 1000", "brands, 400", "regular, 100", "simple, 3000"})
  void everyIconIsWhole(String name, int atLeast) {
    IconSet set = new IconSet(name);
    assertThat(set.names()).hasSizeGreaterThan(atLeast);
    assertThat(set.names()).map(set::get).allMatch(html -> html.matches(HTML));
    assertThat(set.get("no-such-icon")).isNull();
  }
}
