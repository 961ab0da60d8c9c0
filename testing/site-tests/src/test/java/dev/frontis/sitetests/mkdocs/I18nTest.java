package dev.frontis.sitetests.mkdocs;

import static dev.frontis.engine.testing.TestSite.page;
import static dev.frontis.sitetests.mkdocs.Projects.all;
import static dev.frontis.sitetests.mkdocs.Projects.outline;
import static dev.frontis.sitetests.mkdocs.Projects.pagePaths;
import static dev.frontis.sitetests.mkdocs.Projects.words;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files that are expected are those of mkdocs-static-i18n 1.3. */
class I18nTest {
  private static final String LANGUAGES =
      """
      languages:
        - {locale: en, name: English, default: true}
        - locale: de
          name: Hochdeutsch
          site_name: Teehaus
          nav_translations: {Use: Nutzen}
          admonition_translations: {note: Hinweis}
        - {locale: fr, name: Français, build: false}
      """;

  @TempDir Path folder;

  /** Writes each file that is given as "de:a.md" where the structure wants it. */
  private TestSite project(String structure, String option) {
    String config =
        "markdown_extensions: [admonition]\nnav: [index.md, {Use: [a.md, b.md]}]\nplugins:\n- i18n:\n"
            + ("docs_structure: " + structure + "\n" + option + "\n" + LANGUAGES).indent(4);
    TestSite site = Projects.with(folder, config);
    String[] files = {
      "de:index.md", "# Heim\n\n[A](a.md#x) ![](cup.png) ![](pot.png)",
      "en:a.md", "# Alone\n\n[B](b.md) ![](cup.png)\n\n!!! note\n    Hot",
      "en:b.md", "# Both",
      "de:b.md", "# Beide",
      "fr:b.md", "# Secret",
      "it:b.md", "# Secret",
      "en:cup.png", "cup",
      "de:cup.png", "Tasse",
      "en:pot.png", "pot"
    };
    for (int i = 0; i < files.length; i += 2) {
      String pattern = structure.equals("folder") ? "$1/$2.$3" : "$2.$1.$3";
      site.with("docs/" + files[i].replaceFirst("(..):(.*)\\.(.*)", pattern), files[i + 1]);
    }
    return site;
  }

  @ParameterizedTest
  @CsvSource({"suffix", "folder"})
  void eachLanguageHasItsPagesItsFilesAndItsTitles(String structure) {
    TestSite site = project(structure, "").build();

    assertThat(pagePaths(site))
        .containsExactly(
            "a/index.html",
            "b/index.html",
            "de/a/index.html",
            "de/b/index.html",
            "de/index.html",
            "index.html");
    assertThat(site.files())
        .containsEntry("cup.png", "cup")
        .containsEntry("de/cup.png", "Tasse")
        .doesNotContainKey("de/pot.png");
    assertThat(outline(site, "index.html")).isEqualTo("Home, Use [Alone, Both]");
    assertThat(outline(site, "de/index.html")).isEqualTo("Heim, Nutzen [Alone, Beide]");
    assertThat(all(site, "de/index.html", "prose").get(0))
        .contains("\"/de/a/#x\"", "\"/de/cup.png\"", "\"/pot.png\"");
    assertThat(all(site, "de/a/index.html", "prose").get(0))
        .contains("\"/de/b/\"", "\"/de/cup.png\"", "Hinweis");
    assertThat(all(site, "a/index.html", "prose").get(0))
        .contains("\"/b/\"", "\"/cup.png\"", "Note");
    assertThat(words(site, "de/b/index.html", "brand")).containsExactly("Teehaus");
    assertThat(words(site, "b/index.html", "languages")).containsExactly("English Hochdeutsch");
    assertThat(all(site, "b/index.html", "languages").get(0)).contains("href=\"/de/b/\"");
    assertThat(String.join("", site.files().values())).doesNotContain("Secret");
    assertThat(site.problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"suffix", "folder"})
  void withoutFallbackAPageStaysInItsLanguage(String structure) {
    TestSite site = project(structure, "fallback_to_default: false").build();

    assertThat(site.files()).doesNotContainKey("de/a/index.html");
    assertThat(outline(site, "de/index.html")).isEqualTo("Heim, Nutzen [Beide]");
    assertThat(all(site, "de/index.html", "prose").get(0)).contains("\"/a/#x\"");
  }

  @Test
  void theOlderFormOfTheSettingsWorks() {
    String config =
        "plugins: [{i18n: {default_language: en, languages: {en: English, de: Deutsch}, nav_translations: {de: {Use: Nutzen}}}}]";
    TestSite site = Projects.with(folder, config, "use/a.md", "# A", "use/a.de.md", "# Ä").build();

    assertThat(outline(site, "de/index.html")).isEqualTo("Home, Nutzen [Ä]");
  }

  @Test
  void aBlogInALanguagesFolderHasItsListsAndHoldsBackItsDrafts() {
    String config =
        "plugins:\n- blog\n- i18n:\n" + ("docs_structure: folder\n" + LANGUAGES).indent(4);
    TestSite site =
        Projects.with(
                folder,
                config,
                "de/blog/posts/a.md",
                page("date: 2024-03-04", "# Neu"),
                "de/blog/posts/b.md",
                page("date: 2024-03-04\ndraft: true", "# Secret"))
            .build();

    assertThat(outline(site, "de/index.html")).isEqualTo("Home, Blog [Blog, Archiv [2024]]");
    assertThat(site.file("de/blog/index.html"))
        .contains("/de/blog/2024/03/04/neu/", "4. März 2024");
    assertThat(String.join("", site.files().values())).doesNotContain("Secret");
  }

  @Test
  void aProjectInOneLanguageHasTheThemesWordsInIt() {
    TestSite site =
        TestSite.in(
                folder,
                "mkdocs.yml",
                "site_name: A\ntheme: {name: material, language: de}\nplugins: [blog]")
            .with(
                "docs/index.md",
                "# A",
                "docs/blog/posts/a.md",
                page("date: 2024-03-04", "A\n\n<!-- more -->\n\nB"))
            .with("docs/.theme/_data/words.yml", "continue: Mehr davon")
            .build();

    assertThat(site.file("blog/index.html"))
        .contains("4. März 2024", "1 Min. Lesezeit", "Archiv<", "Mehr davon");
  }

  @Test
  void aListWithNoDefaultIsRefused() {
    assertThat(
            Projects.with(folder, "plugins: [{i18n: {languages: [{locale: de, name: D}]}}]").fail())
        .singleElement()
        .asString()
        .startsWith("mkdocs.yml:1:")
        .contains("no default language");
  }
}
