package dev.frontis.sitetests.locales;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * jekyll-polyglot. The expected values are what version 1.5.1 of the gem writes, unless a test
 * names later ones.
 */
class PolyglotTest {
  @TempDir Path folder;

  private TestSite site(String more, String... files) {
    String config =
        "plugins: [jekyll-polyglot]\nlanguages: [en, de]\nurl: https://example.org\nexclude_from_localization: [images]\nlang_vars: [tongue]\n";
    return TestSite.in(folder, "_config.yml", config + more, "images/a.png", "", "a.css", "")
        .with(files)
        .build();
  }

  @Test
  void eachEditionHasItsOwnPostsDataAndFiles() {
    TestSite site =
        site(
            "",
            "index.html",
            page(
                "",
                "{{ site.active_lang }} {{ site.tongue }} {{ site.data.words.a }}{{ site.data.words.b }}{% for post in site.posts %} {{ post.title }}{% endfor %}"),
            "_data/en/words.yml",
            "a: A\nb: B",
            "_data/de/words.yml",
            "a: Ä",
            "_posts/2020-01-01-a.md",
            page("title: One\npermalink: /a/", ""),
            "_posts/2020-01-01-a-de.md",
            page("title: Eins\nlang: de\npermalink: /a/", ""),
            "_posts/2020-01-02-b.md",
            page("title: Two", ""),
            "only.md",
            page("lang-exclusive: [de]", ""));
    assertThat(site.file("index.html")).isEqualTo("en en AB Two One");
    assertThat(site.file("de/index.html")).isEqualTo("de de ÄB Two Eins");
    assertThat(site.files())
        .containsKeys("de/a.css", "de/only.html", "images/a.png")
        .doesNotContainKeys("only.html", "de/images/a.png");
    assertThat(site.problems()).isEmpty();
  }

  @Test
  void linksLeadIntoTheEdition() {
    String links =
        "<a href=\"/b/x/\"><a href=\"/b/images/a.png\"><a href=\"/b/de/x\"><a href=\"https://example.org/b/\"><a href=\"/b/x?y\"><a {% static_href %}href=\"/b/x/\"{% endstatic_href %}>";
    assertThat(site("baseurl: /b", "a.html", page("", links)).file("de/a.html"))
        .isEqualTo(
            "<a href=\"/b/de/x/\"><a href=\"/b/images/a.png\"><a href=\"/b/de/x\"><a href=\"https://example.org/b/de/\"><a href=\"/b/x?y\"><a href=\"/b/x/\">");
  }

  @Test
  void aPageIdJoinsPagesWithDifferentUrlsAsInLaterVersions() {
    String body =
        "{{ page.rendered_lang }} {{ page.permalink_lang.de }} {{ page.missing_languages | join: ',' }} {% I18n_Headers %}";
    TestSite site =
        TestSite.in(
                folder,
                "_config.yml",
                "plugins: [jekyll-polyglot, jekyll-redirect-from]\nlanguages: [en, de, fr]\nlang_from_path: true",
                "tea.html",
                page("page_id: tea\npermalink: /tea/", body),
                "tea.de.html",
                page("page_id: tea\npermalink: /tee/", body))
            .build();
    assertThat(site.file("de/tee/index.html"))
        .startsWith("de /tee/ fr ")
        .contains("href=\"/de/tee/\"", "href=\"/fr/tea/\"");
    assertThat(site.file("fr/tea/index.html")).startsWith("en /tee/ fr ");
    assertThat(site.file("de/tea/index.html")).contains("Redirecting", "href=\"/de/tee/\"");
  }

  @Test
  void headersNameEachLanguage() {
    assertThat(site("", "a.html", page("", "{% I18n_Headers %}")).file("de/a.html"))
        .contains(
            "content=\"de\"",
            "hreflang=\"en\" href=\"https://example.org/a.html\"",
            "hreflang=\"de\" href=\"https://example.org/de/a.html\"");
  }
}
