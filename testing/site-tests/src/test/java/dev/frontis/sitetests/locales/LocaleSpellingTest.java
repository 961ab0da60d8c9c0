package dev.frontis.sitetests.locales;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A language tag means the same in any case, and the config's spelling is the one in URLs. */
class LocaleSpellingTest {
  private static final String CONFIG = "available_locales: [en, pt-BR]\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "tea.pt-br.html; x: 1",
        "tea.PT-BR.html; x: 1",
        "tea.pt_BR.html; x: 1",
        "pt-br/tea.html; x: 1",
        "tea.x.html; {locale: pt-br, permalink: /:locale/tea/}",
        "PT-br/tea.html; lang: Pt-Br",
        "tea.multi.html; locales: [pt-br, PT-BR]"
      })
  void aPageFindsItsLocale(String path, String matter) {
    TestSite site =
        TestSite.in(
            folder,
            "frontis.config.yml",
            CONFIG,
            "src/" + path,
            page(matter, "{{ site.locale }} {{ data.slug | slice: 0, 3 }}"));
    assertThat(site.build().problems()).isEmpty();
    assertThat(site.files()).isEqualTo(Map.of("pt-BR/tea/index.html", "pt-BR tea"));
  }

  @Test
  void soDoTranslationsOverridesAndFilters() {
    String body =
        "{{ 'hi' | t }} {{ 'bye' | t }} {{ site.title }} {{ data.title }} {{ '/a/' | in_locale: 'PT-br' }}"
            + " {{ collections.pages.resources | in_locale: 'pt-br' | size }}";
    TestSite site =
        TestSite.in(
                folder,
                "frontis.config.yml",
                CONFIG + "default_locale: EN\nlocale_overrides: {pt-br: {title: Casa}}")
            .with(
                "src/_locales/all.yml", "pt-br: {hi: Oi}\nPT: {bye: Tchau}\nen: {hi: Hi, bye: Bye}")
            .with("src/tea.multi.html", page("locale_overrides: {PT-BR: {title: Cha}}", body));
    assertThat(site.build().problems()).isEmpty();
    assertThat(site.file("pt-BR/tea/index.html")).isEqualTo("Oi Tchau Casa Cha /pt-BR/a/ 1");
    assertThat(site.file("tea/index.html")).startsWith("Hi Bye");
  }
}
