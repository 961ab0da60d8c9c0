package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrlsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pretty|green-tea/2024/03/05/first-cup/index.html",
        "pretty_ext|green-tea/2024/03/05/first-cup.html",
        "simple|green-tea/first-cup/index.html",
        "simple_ext|green-tea/first-cup.html",
        "/blog/:short_year/:i_month/:slug/|blog/24/3/first-cup/index.html",
        "/:collection/:name.*|posts/2024-03-05-first-cup.html",
        "/:title/:series/|a-title/brewing/index.html"
      })
  void postsFollowThePermalinkStyle(String permalink, String path) {
    TestSite site =
        TestSite.in(
            folder,
            "frontis.config.yml",
            "permalink: " + permalink,
            "_posts/2024-03-05-first-cup.md",
            page("title: A Title\ncategory: Green Tea\nseries: Brewing", ""));
    assertThat(site.build().files()).containsOnlyKeys(path);
  }

  @Test
  void pagesArePrettyAndOtherFormatsKeepTheirNames() {
    TestSite site =
        TestSite.in(
            folder,
            "frontis.config.yml",
            "",
            "_defaults.yml",
            "layout: main",
            "_layouts/main.html",
            "<{{ content }}>",
            "index.md",
            page("", ""),
            "a/index.html",
            page("", ""),
            "a/b.liquid",
            page("", "b"),
            "404.md",
            page("", ""),
            "robots.txt",
            page("", "{{ 1 }}"),
            "list.json.liquid",
            page("", "[]"),
            "plain.html",
            "{{ copied }}",
            ".hidden",
            "",
            "_private/x.md",
            page("", ""));
    assertThat(site.build().files())
        .containsOnlyKeys(
            "index.html",
            "a/index.html",
            "a/b/index.html",
            "404.html",
            "robots.txt",
            "list.json",
            "plain.html")
        .containsEntry("a/b/index.html", "<b>")
        .containsEntry("robots.txt", "1")
        .containsEntry("plain.html", "{{ copied }}");
  }

  @Test
  void spacesHashesAndAccentsGiveWorkingLinksUnderABasePath() {
    TestSite site =
        TestSite.in(
            folder,
            "frontis.config.yml",
            "base_path: /my docs\nurl: https://example.org\nfeed: false\nsitemap: false",
            "C# 100%.md",
            page("", "{{ resource.absolute_url }}"),
            "my file.txt",
            "",
            "index.md",
            page(
                "",
                "{% link C# 100%.md %} [a](C%23%20100%25.md#top) [b](<my file.txt>) `[c](index.md)`"));
    assertThat(site.build().file("index.html"))
        .isEqualTo(
            "<p>/my%20docs/C%23%20100%25/ <a href=\"/my%20docs/C%23%20100%25/#top\">a</a>"
                + " <a href=\"/my%20docs/my%20file.txt\">b</a> <code>[c](index.md)</code></p>");
    assertThat(site.file("C# 100%/index.html"))
        .contains("https://example.org/my%20docs/C%23%20100%25/");
  }

  @Test
  void aBareFolderOfMarkdownBecomesASite() {
    TestSite site =
        TestSite.in(
            folder,
            "README.md",
            "# Home\n\n[Guide](guide/) [Step](guide/step.md#two) {{ braces }}",
            "guide/README.md",
            "# Guide",
            "guide/step.md",
            "# Step\n\n![](pot.png) [Up](../README.md) [Out](https://example.org/a.md)",
            "guide/pot.png",
            "");
    assertThat(site.build().file("index.html"))
        .contains(
            "<title>Home", "href=\"/guide/\">Guide", "href=\"/guide/step/#two\"", "{{ braces }}");
    assertThat(site.file("guide/step/index.html"))
        .contains("src=\"/guide/pot.png\"", "href=\"/\">Up", "https://example.org/a.md");
  }

  @Test
  void imagesStayBesideTheirPost() {
    TestSite site =
        TestSite.in(
            folder,
            "frontis.config.yml",
            "",
            "_posts/2024-03-05-tea/index.md",
            page("", "![](pot.png)"),
            "_posts/2024-03-05-tea/pot.png",
            "pot",
            "_posts/2024-03-06-secret/index.md",
            page("published: no", ""),
            "_posts/2024-03-06-secret/plan.png",
            "plan");
    assertThat(site.build().files())
        .containsOnlyKeys("2024/03/05/tea/index.html", "2024/03/05/tea/pot.png");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/../../outside/", "/%2e%2e/outside.html", "/.git/config"})
  void aPermalinkCannotLeaveTheDestination(String permalink) {
    assertThat(
            TestSite.in(
                    folder, "frontis.config.yml", "", "a.md", page("permalink: " + permalink, ""))
                .fail())
        .singleElement()
        .asString()
        .startsWith("a.md:2:1: error: cannot write");
  }
}
