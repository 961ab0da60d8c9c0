package dev.frontis.sitetests.locales;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which locale a page has, where it goes, and what is made for each locale. */
class LocalizedPagesTest {
  private static final String TWO = "available_locales: [en, de]\n";
  private static final String THEMED =
      "theme: frontis\nurl: https://example.org\ntitle: Tea\navailable_locales: [en, de, ar]\n";

  @TempDir Path folder;

  private TestSite site(String config, String... files) {
    return TestSite.in(folder, "frontis.config.yml", config).with(files);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "tea.de.md; ; de/tea/index.html; de tea Tea",
        "tea.md; locale: de; de/tea/index.html; de tea Tea",
        "tea.md; lang: de; de/tea/index.html; de tea Tea",
        "de/tea.md; ; de/tea/index.html; de tea Tea",
        "tea.en.md; ; tea/index.html; en tea Tea",
        "node.js.md; ; node.js/index.html; en node.js Node.js",
        "green/index.de.md; ; de/green/index.html; de index Green",
        "tea.de.md; permalink: /tee/; tee/index.html; de tea Tea",
        "tea.de.md; permalink: /:locale/tee/; de/tee/index.html; de tea Tea",
        "404.de.md; ; de/404.html; de 404 404",
        "_posts/2020-01-02-tea.de.md; ; de/2020/01/02/tea/index.html; de tea Tea",
        "_posts/2020-01-02-tea/index.de.md; date: 2020-01-02; de/2020/01/02/tea/index.html; de tea Tea"
      })
  void aFileHasItsLocaleSlugTitleAndUrl(String path, String matter, String output, String shown) {
    TestSite site =
        site(
                TWO,
                "src/" + path,
                page(
                    matter == null ? "" : matter,
                    "{{ site.locale }} {{ page.slug }} {{ page.title }}"))
            .build();
    assertThat(site.file(output)).isEqualTo("<p>" + shown + "</p>");
    assertThat(site.problems()).isEmpty();
  }

  @Test
  void oneFileServesTheLocalesThatItLists() {
    TestSite site =
        site(
                "available_locales: [en, de, fr]",
                "src/a.html",
                page(
                    "locale: multi\nlocales: [de, en]\npermalink: /x/\ntitle: A\nlocale_overrides: {de: {title: B}}",
                    "{{ page.title }}{% for it in page.all_locales %} {{ it.url }}{% endfor %}"),
                "src/style.css",
                page("", ""))
            .build();
    assertThat(site.files()).containsOnlyKeys("x/index.html", "de/x/index.html", "style.css");
    assertThat(site.file("de/x/index.html")).isEqualTo("B /x/ /de/x/");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"locales: [en]", "locales: all", "locale: multi", "locale: en", "lang: en"})
  void aFilesNameOutweighsADefault(String values) {
    TestSite site =
        site(
                TWO + "defaults: [{values: {" + values + "}}]",
                "src/tea.html",
                page("", "tea"),
                "src/tea.de.html",
                page("", "Tee"),
                "src/pot.multi.html",
                page("", ""))
            .build();
    assertThat(site.files())
        .containsOnlyKeys(
            "tea/index.html", "de/tea/index.html", "pot/index.html", "de/pot/index.html");
    assertThat(site.file("de/tea/index.html")).isEqualTo("Tee");
  }

  @Test
  void aDefaultCanSayThatPagesNeedNoTranslation() {
    site(
        TWO,
        "src/_defaults.yml",
        "locales: [en]",
        "src/a.md",
        page("", ""),
        "src/b.multi.md",
        page("", "[b](/de/b/)"));
    assertThat(Frontis.check(BuildOptions.builder(folder).build()).diagnostics()).isEmpty();
  }

  @Test
  void aPrefixedDefaultLocaleLeavesARedirectAndThe404PageAtTheRoot() {
    TestSite site =
        site(
                TWO + "prefix_default_locale: true\nbase_path: /b",
                "src/index.multi.md",
                page("", ""),
                "src/404.multi.md",
                page("", ""))
            .build();
    assertThat(site.files())
        .containsOnlyKeys(
            "index.html", "en/index.html", "de/index.html", "404.html", "de/404.html");
    assertThat(site.file("index.html")).contains("url=/b/en/");
  }

  @Test
  void aLinkLeadsToTheReadersLanguageWhereThereIsOne() {
    String links =
        page("", "[a](both.md) [b](only.md) [c](named.md) [d](named.en.md) {% link both.md %}");
    TestSite site =
        site(
                TWO,
                "src/a.multi.md",
                links,
                "src/both.md",
                page("", ""),
                "src/both.de.md",
                page("", ""),
                "src/only.md",
                page("", ""),
                "src/named.en.md",
                page("", ""),
                "src/named.de.md",
                page("", ""))
            .build();
    assertThat(site.file("de/a/index.html"))
        .containsSubsequence(
            "\"/de/both/\"", "\"/only/\"", "\"/de/named/\"", "\"/named/\"", " /de/both/");
    assertThat(site.file("a/index.html")).doesNotContain("/de/");
  }

  private TestSite blog(String more) {
    return site(
        THEMED + "pagination: {per_page: 1}\nlocale_overrides: {de: {title: Tee}}\n" + more,
        "src/_posts/2020-03-01-one.md",
        page("title: One\ntags: [green]", "Leaf"),
        "src/_posts/2020-03-01-one.de.md",
        page("title: Eins\ntags: [green]", "Blatt"),
        "src/_posts/2020-03-02-two.md",
        page("title: Two", ""),
        "src/_posts/2020-03-03-three.de.md",
        page("title: Drei", ""),
        "src/guide/pots.md",
        "# Pots",
        "src/guide/pots.de.md",
        "# Kannen",
        "src/guide/cups.md",
        "# Cups");
  }

  @Test
  void listsFeedsAndNavigationStayWithinALocale() {
    TestSite site = blog("").build();
    assertThat(site.file("de/index.html"))
        .contains("Drei", "href=\"/de/page/2/\"", "/de/feed.xml", "3. März 2020", "<title>Tee")
        .doesNotContain("Two");
    assertThat(site.file("de/tags/green/index.html"))
        .contains("Schlagwort „green“", "Eins")
        .doesNotContain(">One<");
    assertThat(site.file("de/2020/03/01/one/index.html"))
        .contains("href=\"/de/tags/green/\"", "Drei")
        .doesNotContain("Two");
    assertThat(site.file("de/feed.xml"))
        .contains("Eins", "xml:lang=\"de\"", "<id>https://example.org/de/feed.xml", "<title>Tee<")
        .doesNotContain("One");
    assertThat(site.file("feed.xml")).contains("One").doesNotContain("Eins");
    assertThat(site.file("de/guide/index.html")).contains("Kannen").doesNotContain("Cups");
    assertThat(site.file("de/404.html")).contains("Seite nicht gefunden", "href=\"/de/\"");
    assertThat(site.file("ar/index.html")).contains("<html lang=\"ar\"", "dir=\"rtl\"");
  }

  @Test
  void translationsNameEachOther() {
    TestSite site = blog("").build();
    assertThat(site.file("guide/pots/index.html"))
        .contains(
            "hreflang=\"de\" href=\"https://example.org/de/guide/pots/\"",
            "href=\"/de/guide/pots/\" lang=\"de\"",
            "href=\"/ar/\" lang=\"ar\"",
            ">Deutsch<");
    assertThat(site.file("guide/cups/index.html")).doesNotContain("rel=\"alternate\" hreflang");
    assertThat(site.file("page/2/index.html")).contains("href=\"/de/page/2/\" lang=\"de\"");
    assertThat(site.file("sitemap.xml"))
        .contains("hreflang=\"de\" href=\"https://example.org/de/guide/pots/\"")
        .doesNotContain("404");
  }

  @Test
  void anUntranslatedPageCanStandInAndSaysSo() {
    TestSite site = blog("locale_fallback: true").build();
    assertThat(site.file("de/guide/cups/index.html"))
        .contains(
            "<main id=\"main\" lang=\"en\"",
            "noch nicht übersetzt",
            "Cups",
            "rel=\"canonical\" href=\"https://example.org/guide/cups/\"");
    assertThat(site.file("sitemap.xml") + site.file("de/feed.xml"))
        .doesNotContain("/de/guide/cups/", "/de/2020/03/02/");
  }

  @Test
  void checkListsWhatIsNotTranslatedAndFindsNoBrokenLink() {
    TestSite site =
        blog("locale_fallback: true")
            .with(
                "src/guide/own.md",
                page("locales: [en]", ""),
                "src/_locales/en.yml",
                "en:\n  a: A\n  b:\n    one: B\n",
                "src/_locales/de.yml",
                "de: {a: A}\nfr: {a: A}");
    assertThat(
            Frontis.check(BuildOptions.builder(folder).build()).diagnostics().stream()
                .map(it -> site.relative(it.toString())))
        .contains(
            "src/guide/cups.md: warning: this page has no translation into de, ar",
            "src/guide/pots.md: warning: this page has no translation into ar",
            "src/_locales/en.yml:3:3: warning: the key \"b\" has no translation into de, ar",
            "src/_locales/de.yml:2:1: warning: the locale \"fr\" is not in available_locales")
        .noneMatch(
            line -> line.contains("own.md") || line.contains("error") || line.contains("404"));
  }

  @Test
  void anUnknownLocaleIsNamedAtItsLine() {
    assertThat(
            site(
                    TWO,
                    "src/a.md",
                    page("title: A\nlocale: fr", ""),
                    "src/b.multi.md",
                    page("locales: [de, es]", ""))
                .build()
                .problems())
        .containsExactly(
            "src/a.md:3:1: warning: the locale \"fr\" is not in available_locales",
            "src/b.multi.md:2:1: warning: the locale \"es\" is not in available_locales");
    assertThat(site("available_locales: [en, ../x]").fail())
        .containsExactly("frontis.config.yml:1:1: error: \"../x\" is not a locale");
  }

  @Test
  void bridgetownsInitializersListTheLocales() {
    TestSite site =
        TestSite.in(
                folder,
                "config/initializers.rb",
                "Bridgetown.configure do\n  available_locales [:en, :\"pt-BR\"]\n  default_locale :en\n  prefix_default_locale true\nend\n",
                "src/a.multi.md",
                page("", ""))
            .build();
    assertThat(site.files()).containsKeys("en/a/index.html", "pt-BR/a/index.html");
  }

  @Test
  void aSiteThatListsNoLocalesKeepsItsNames() {
    assertThat(
            site("", "src/a.de.md", page("locale: de", "{{ site.locale }}"))
                .build()
                .file("a.de/index.html"))
        .isEqualTo("<p>en</p>");
  }
}
