package dev.frontis.engine.jekyll;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Frontis says about a Jekyll site, and where it does otherwise on purpose. */
class DifferencesTest {
  @TempDir Path folder;

  private TestSite site(String config, String... files) {
    return TestSite.in(folder, "_config.yml", config).with(files);
  }

  @Test
  void aCollisionAndAMissingLayoutOnlyWarn() {
    TestSite site =
        site(
                "",
                "a.html",
                page("layout: gone", ""),
                "a.md",
                page("", ""),
                "b.md",
                page("layout: gone", ""))
            .build();

    assertThat(site.problems())
        .containsExactly(
            "a.md: warning: this and a.html are both written to a.html; this one wins",
            "b.md:2:1: warning: there is no layout \"gone\"");
  }

  @Test
  void frontMatterThatDoesNotParseIsAnError() {
    assertThat(site("", "a.md", page("title: A\nsummary: one: two", "")).fail())
        .singleElement()
        .asString()
        .startsWith("a.md:3:");
  }

  @Test
  void aDateThatRubyCannotReadIsAnError() {
    assertThat(site("", "_posts/2024-01-01-a.md", page("date: now", "")).fail())
        .containsExactly("_posts/2024-01-01-a.md:2:1: error: \"now\" is not a date");
  }

  @Test
  void anErrorAfterBlankLinesIsAtItsLine() {
    assertThat(site("", "a.md", page("", "\n\n{% gone %}")).fail())
        .containsExactly("a.md:5:1: error: unknown tag 'gone'");
  }

  @Test
  void aCachedIncludeThatReadsThePageIsEachPagesOwn() {
    String body = "{% include_cached i.html %}";
    TestSite site =
        site(
                "",
                "_includes/i.html",
                "{{ page.name }}",
                "a.html",
                page("", body),
                "b.html",
                page("", body))
            .build();

    assertThat(site.files()).isEqualTo(Map.of("a.html", "a.html", "b.html", "b.html"));
  }

  @Test
  void frontMatterInACommentIsReadOnlyOnRequest() {
    String script = "/*\n---\ntitle: T\n---\n*/\n{{ page.title }}";

    assertThat(site("", "a.js", script).build().file("a.js")).isEqualTo(script);
    assertThat(site("loaders: {order: [comment]}").build().file("a.js")).isEqualTo("T");
  }

  @Test
  void aSymbolIsText() {
    assertThat(site("permalink: :title", "_posts/2024-01-01-a.md", "").build().files())
        .containsOnlyKeys("a.html");
  }

  @Test
  void linesThatEndInCrLfHoldNoUsualExcerptSeparator() {
    String post = page("", "\nOne\n\n- Two\n").replace("\n", "\r\n");
    String[] files = {
      "_posts/2024-01-01-a.md", post, "a.html", page("", "{{ site.posts[0].excerpt }}")
    };

    assertThat(site("", files).build().file("a.html"))
        .isEqualTo("<p>One</p>\n\n<ul>\n  <li>Two</li>\n</ul>");
    assertThat(site("excerpt_separator: \"\\r\\n\\r\\n\"").build().file("a.html"))
        .isEqualTo("<p>One</p>");
  }

  @Test
  void looseJsonWarnsAndBrokenJsonIsAnError() {
    assertThat(site("", "_data/a.json", "[1,]", "a.html", "").build().problems())
        .singleElement()
        .asString()
        .startsWith("_data/a.json:1:3: warning: ")
        .endsWith(", so the file is read as YAML");
    assertThat(site("", "_data/a.json", "[1").fail())
        .singleElement()
        .asString()
        .startsWith("_data/a.json:1:");
  }

  @Test
  void anEscapedNameCannotLeaveTheDestination() {
    assertThat(site("", "a%2F..%2F..%2Fb.txt", "", "a.html", "").fail())
        .singleElement()
        .asString()
        .startsWith("a%2F..%2F..%2Fb.txt: error:");
  }

  @Test
  void optionsSetTheEnvironmentAndTheBaseUrl() {
    TestSite site =
        site(
                "baseurl: /old",
                "a.html",
                page("", "{{ jekyll.environment }} {{ site.baseurl }} {% link a.html %}"))
            .build(options -> options.environment("production").basePath("/new"));

    assertThat(site.file("a.html")).isEqualTo("production /new /new/a.html");
  }

  @Test
  void theFeedAndTheSitemapListWhatJekyllsDo() {
    TestSite site =
        site(
                "plugins: [jekyll-feed, jekyll-sitemap]\npermalink: /:title\nfeed: {posts_limit: 1}",
                "_posts/2024-01-01-a.md",
                "",
                "_posts/2024-01-01-b.md",
                "",
                "v1.2.md",
                page("", ""),
                "c.xml",
                page("permalink: /c", ""),
                "d.html",
                page("permalink: /d.xml", ""))
            .build();

    assertThat(site.file("feed.xml")).contains("<id>/a</id>").doesNotContain("<id>/b</id>");
    assertThat(Pattern.compile("<loc>(.*?)</loc>").matcher(site.file("sitemap.xml")).results())
        .map(match -> match.group(1))
        .containsExactly("/a", "/b", "/v1.2");
  }

  @Test
  void theSeoTagNamesNoAuthorOfAList() {
    TestSite site =
        site(
                "",
                "a.html",
                page("author: [A, B]", "{% seo %}"),
                "b.html",
                page("authors: [A, B]", "{% seo %}"))
            .build();

    assertThat(site.file("a.html")).doesNotContain("author");
    assertThat(site.file("b.html")).contains("<meta name=\"author\" content=\"A\" />");
  }
}
