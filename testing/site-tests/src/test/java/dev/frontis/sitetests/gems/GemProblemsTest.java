package dev.frontis.sitetests.gems;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GemProblemsTest {
  @TempDir Path folder;

  @Test
  void toolsAndMinifiersAreNotReported() {
    TestSite site =
        TestSite.in(
            folder,
            "_config.yml",
            "plugins: [jekyll-minifier, html-proofer, jekyll-toc, jekyll-unheard-of]",
            "a.md",
            page("", "A"));
    assertThat(site.build().problems())
        .singleElement()
        .asString()
        .endsWith("without: the gem jekyll-unheard-of");
  }

  @Test
  void aBadPageSizeIsPlacedWhereItIsWritten() {
    TestSite site =
        TestSite.in(
            folder,
            "_config.yml",
            "plugins: [jekyll-paginate-v2]\npagination:\n  enabled: true\n  per_page: 0",
            "a.html",
            page("pagination:\n  enabled: true", ""));
    assertThat(site.fail())
        .singleElement()
        .asString()
        .startsWith("_config.yml:4:")
        .contains("per_page must be a whole number from 1, not 0");
    site.with("a.html", page("pagination:\n  enabled: true\n  per_page: many", ""));
    assertThat(site.fail())
        .singleElement()
        .asString()
        .startsWith("a.html:4:")
        .contains("not \"many\"");
  }

  @Test
  void timeagoRefusesWhatIsNoDate() {
    TestSite site =
        TestSite.in(
            folder,
            "_config.yml",
            "plugins: [jekyll-timeago]",
            "a.html",
            page("x: 1", "{{ 'soon' | timeago }}"));
    assertThat(site.fail())
        .singleElement()
        .asString()
        .startsWith("a.html:4:")
        .contains("timeago needs a date, not \"soon\"");
  }

  @Test
  void aSafeBuildSeesNoEnvironmentVariable() {
    TestSite site =
        TestSite.in(
            folder,
            "_config.yml",
            "plugins: [jekyll-environment-variables]",
            "a.html",
            page("", "{{ site.env | size }}"));
    assertThat(site.build().file("a.html")).isEqualTo(String.valueOf(System.getenv().size()));
    assertThat(site.build(options -> options.safe(true)).file("a.html")).isEqualTo("0");
  }

  @Test
  void anUnknownKindOfArchiveIsNamed() {
    TestSite site =
        TestSite.in(
            folder,
            "_config.yml",
            "plugins: [jekyll-archives]\njekyll-archives:\n  enabled: [year, tag]",
            "a.md",
            page("", "A"));
    assertThat(site.build().problems())
        .containsExactly("_config.yml:3:3: warning: \"tag\" turns on no archive");
  }
}
