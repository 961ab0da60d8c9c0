package dev.frontis.sitetests.locales;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The filters t, l and in_locale. */
class WordsTest {
  private static final String WORDS =
      """
      en: {hi: "Hi %{name}", cats: {one: a cat, other: "%{count} cats"}, a: {own: Mine}}
      fr: {hi: "Salut %{name}", date: {month_names: [~, janvier]}}
      pt: {hi: "Oi %{name}"}
      ru: {cats: {zero: none, one: one, few: few, many: many, other: other}}
      """;

  @TempDir Path folder;

  private String render(String config, String locale, String template) {
    String matter =
        "locale: "
            + locale
            + "\nday: 2021-01-22\npermalink: /a/\nl: [{id: p}, {id: r, locale: fr}]";
    return TestSite.in(
            folder,
            "frontis.config.yml",
            config,
            "src/_locales/all.yml",
            WORDS,
            "src/a.html",
            page(matter, template))
        .build()
        .file("a/index.html");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "fr; {% capture x %}%{name}{% endcapture %}{{ 'hi' | t: name: x }}; Salut %{name}",
        "en; {{ 'hi' | t: 'name: Al, locale: fr' }}; Salut Al",
        "fr; {% t hi, name: Al %}; Salut Al",
        "pt-BR; {{ 'hi' | t: name: 'Al' }}; Oi Al",
        "fr; {{ 'cats' | t: count: 2 }}; 2 cats",
        "en; {{ '.own' | t }}; Mine",
        "en; {{ 'nope' | t }}; Translation missing: en.nope",
        "en; {{ 'nope' | t: default: 'x' }}; x",
        "ru; {{ 'cats' | t: count: 0 }} {{ 'cats' | t: count: 21 }} {{ 'cats' | t: count: 3 }} {{ 'cats' | t: count: 11 }} {{ 'cats' | t: count: 1.5 }}; none one few many other",
        "en; {{ page.day | l: 'long' }}; January 22, 2021",
        "fr; {{ page.day | l: 'long' }}; 22 janvier 2021",
        "en; {{ page.day | l: '%A %-d %B', 'fr' }}; vendredi 22 janvier",
        "ru; {{ page.day | l: '%-d %B' }}, {{ page.day | l: '%B' }}; 22 января, январь",
        "en; {{ 'soon' | l }}; soon",
        "fr; {{ page.l | in_locale | map: 'id' }} {{ '/x' | in_locale }} {{ '/x' | in_locale: 'en' }}; r /fr/x /x"
      })
  void inASiteWithLocales(String locale, String template, String expected) {
    assertThat(render("available_locales: [en, fr, pt-BR, ru]", locale, template))
        .isEqualTo(expected);
  }

  @Test
  void aSiteThatListsNoLocalesCanStillUseItsWords() {
    assertThat(
            render(
                "",
                "fr",
                "{{ 'hi' | t: name: 'Al' }} {{ page.day | l: '%a %B' }} {{ '/x' | in_locale }}"))
        .isEqualTo("Salut Al Fri janvier /x");
  }
}
