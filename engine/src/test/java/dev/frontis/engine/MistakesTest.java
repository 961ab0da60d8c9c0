package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An author's ordinary slips are named, and never build something else in silence. */
class MistakesTest {
  @TempDir Path folder;

  private TestSite site(String config, String... files) {
    return TestSite.in(folder, "frontis.config.yml", config).with(files);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "layout: [a]",
        "slug: {a: b}",
        "permalink: [a]",
        "permalink: true",
        "permalink: https://example.org/a/",
        "render_with_liquid: nope",
        "template_engine: liqid",
        "last_modified_at: soon",
        "tags: {a: b}"
      })
  void aValueThatCannotBeUsedIsAnErrorAtItsLine(String line) {
    assertThat(site("url: https://example.org", "a.md", page("title: A\n" + line, "")).fail())
        .singleElement()
        .asString()
        .startsWith("a.md:3:1: error: \"" + line.substring(0, line.indexOf(':')) + "\" must be");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "paginate: posts",
        "prototype: tag",
        "generate: teas",
        "paginate: {perpage: 2}",
        "paginate: {sort_field: titel}",
        "prototype: {term: tga}"
      })
  void pagesThatAreAskedForInVainAreAWarning(String line) {
    TestSite site = site("", "a.md", page(line, ""), "_posts/2020-01-01-a.md", page("", ""));
    assertThat(site.build().problems())
        .singleElement()
        .asString()
        .matches("a.md:2:\\d+: warning.*");
  }

  @Test
  void aBlogWithNoTagsYetIsNoMistake() {
    TestSite site =
        site(
            "",
            "a.md",
            page("prototype: {term: tag}", ""),
            "b.md",
            page("paginate: false", ""),
            "_posts/2020-01-01-a.md",
            page("", ""));
    assertThat(site.build().problems()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "defaults: [{scope: {collection: psots}, values: {a: 1}}]",
        "defaults: [{scope: {path: a}, layout: page}]",
        "url: https://example.org/blog",
        "feed: {collections: [tees]}\nurl: https://example.org",
        "feed: {collections: {tees: {path: /t.xml}}}\nurl: https://example.org",
        "collections: {teas: {relations: {hasmany: posts}}}"
      })
  void aSettingThatCanDoNothingIsAWarning(String config) {
    assertThat(site(config, "a.md", page("", "")).build().problems())
        .singleElement()
        .asString()
        .matches("frontis.config.yml:1:\\d+: warning.*");
  }

  @Test
  void aSlugWithNoLettersDoesNotTakeTheUrlAboveIt() {
    assertThat(site("permalink: /posts/:slug/", "_posts/2020-01-01-🎉.md", page("", "")).fail())
        .singleElement()
        .asString()
        .contains("has no letter or digit for the URL");
  }

  @Test
  void aThemeIsOneName() {
    assertThat(site("theme: [frontis]").fail())
        .singleElement()
        .asString()
        .startsWith("frontis.config.yml:1:1: error: \"theme\" must be a name");
  }

  @Test
  void aMisspeltPageInTheNavigationIsNamed() {
    TestSite site =
        site("theme: frontis", "about.md", "# About", "_data/navigation.yml", "- abuot.md");
    assertThat(site.fail())
        .singleElement()
        .asString()
        .contains("\"abuot.md\", which is not a page");
    assertThat(site.result().diagnostics().get(0).hint()).isEqualTo("did you mean \"about.md\"?");
  }

  @Test
  void noTurnsOffAsFalseDoes() {
    TestSite site =
        site(
                "url: https://example.org\nfeed: {excerpt_only: no}",
                "_posts/2020-01-01-shown.md",
                page("", "Text"),
                "_posts/2020-01-02-hidden.md",
                page("feed: no\nsitemap: no", "Text"))
            .build();
    assertThat(site.file("feed.xml")).contains("shown", "<content").doesNotContain("hidden");
    assertThat(site.file("sitemap.xml")).contains("shown").doesNotContain("hidden");
  }

  @Test
  void foldersThatAreNotReadAreNamed() {
    TestSite site =
        site(
                "exclude: [_notes]",
                "_posts/2020-01-01-a.md",
                page("", ""),
                "src/_teas/a.md",
                page("", ""),
                "src/_notes/a.md",
                "",
                "src/_sass/a.scss",
                "",
                "src/_components/a.md",
                "",
                "src/index.md",
                page("", ""))
            .build();
    assertThat(site.result().skipped())
        .map(site::relative)
        .containsExactly(
            "_posts: outside the source (move it into src)",
            "src/_teas: not a collection (add \"teas\" under \"collections\" in the config)");
  }
}
