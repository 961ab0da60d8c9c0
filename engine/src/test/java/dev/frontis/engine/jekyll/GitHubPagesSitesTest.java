package dev.frontis.engine.jekyll;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GitHubPagesSitesTest {
  private static final String PAGES = "plugins: [github-pages]\n";

  @TempDir Path folder;

  @Test
  void aReadmeAndAConfigMakeASiteWithThePlainTheme() {
    TestSite site =
        TestSite.in(
                folder,
                "_config.yml",
                "title: Kettle",
                "README.md",
                "# Kettle\n\n[use](use.md)",
                "use.md",
                "# Use")
            .build();

    assertThat(site.file("index.html")).contains("<title>Kettle", "href=\"/use.html\"");
    assertThat(site.file("use.html")).contains("<title>Use | Kettle");
    assertThat(site.result().diagnostics())
        .singleElement()
        .extracting(Diagnostic::hint)
        .asString()
        .contains("frontis install");
  }

  @ParameterizedTest
  @CsvSource({
    "title: T, index.md, # Home, true",
    "title: T, readme.markdown, # Home, true",
    "remote_theme: a/b, index.html, Home, true",
    "theme: minima, _themes/minima/_layouts/x.html, X, true",
    "title: T, assets/css/style.scss, @import \"{{ site.theme }}\";, true",
    "theme: own, _themes/own/_layouts/x.html, X, false",
    "title: T, index.md, ---|---|Home, false",
    "title: T, index.html, Home, false",
    "exclude: [README], README.md, # Home, false",
    "remote_theme: a/b, Gemfile, gem 'jekyll', false"
  })
  void theSignsOfSuchASite(String config, String path, String text, boolean recognised) {
    TestSite site =
        TestSite.in(folder, "_config.yml", config, path, text.replace('|', '\n'), "a.md", "# A")
            .build();

    assertThat(site.files().containsKey("a.html")).isEqualTo(recognised);
  }

  @Test
  void aReadmeBesideAHomePageInAnotherFolderIsNoSign() {
    TestSite site =
        TestSite.in(
                folder,
                "_config.yml",
                "include: [_pages]",
                "README.md",
                "# R",
                "_pages/home.md",
                page("permalink: /", "Home"))
            .build();

    assertThat(site.file("index.html").strip()).isEqualTo("<p>Home</p>");
  }

  @Test
  void aSiteMayDeclineTheDefaultTheme() {
    TestSite site = TestSite.in(folder, "_config.yml", "theme: null", "index.md", "Home").build();

    assertThat(site.file("index.html").strip()).isEqualTo("<p>Home</p>");
    assertThat(site.problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"/blog, /blog", "/blog/, /blog", "/my blog, /my%20blog", "'', ''"})
  void theBasePathBeforeALinkTagAppearsOnce(String baseurl, String expected) {
    String body =
        "{{ site.baseurl }}{% post_url 2020-01-01-a %} {{ site.baseurl }}{% link b.md %} {% link b.md %}";
    TestSite site =
        TestSite.in(
                folder,
                "_config.yml",
                PAGES + "baseurl: '" + baseurl + "'",
                "_posts/2020-01-01-a.md",
                page("", "A"),
                "b.md",
                "B",
                "index.html",
                page("", body))
            .build();

    assertThat(site.file("index.html").replace("my blog", "my%20blog"))
        .isEqualTo("@/2020/01/01/a.html @/b.html @/b.html".replace("@", expected));
  }

  @ParameterizedTest
  @CsvSource({
    "repository: Tea/kettle, production, '', https://tea.github.io/kettle/a kettle",
    "repository: Tea/tea.github.io, production, '', https://tea.github.io/a Tea",
    "repository: Tea/kettle, production, example.org, https://example.org/a kettle",
    "repository: Tea/kettle|baseurl: \"\"|title: T, production, '', https://tea.github.io/a T",
    "repository: Tea/kettle|url: https://example.org, production, '', https://example.org/kettle/a kettle",
    "repository: Tea/kettle, development, '', /a kettle"
  })
  void theAddressAndTitleComeFromTheRepository(
      String config, String environment, String domain, String expected) {
    TestSite site =
        TestSite.in(
                folder,
                "_config.yml",
                PAGES + config.replace('|', '\n'),
                "CNAME",
                domain,
                "index.html",
                page("", "{{ '/a' | absolute_url }} {{ site.title }}"))
            .build(options -> options.environment(environment));

    assertThat(site.file("index.html")).isEqualTo(expected);
  }
}
