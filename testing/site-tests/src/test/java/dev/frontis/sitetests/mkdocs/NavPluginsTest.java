package dev.frontis.sitetests.mkdocs;

import static dev.frontis.engine.testing.TestSite.page;
import static dev.frontis.sitetests.mkdocs.Projects.outline;
import static dev.frontis.sitetests.mkdocs.Projects.pages;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The orders that are expected are those of the real plugins. A semicolon is a line end. */
class NavPluginsTest {
  @TempDir Path folder;

  private TestSite project(String config, String file, String text) {
    return pages(
        Projects.with(folder, config, file, text.replace(';', '\n')),
        "B a v10 v2 use/index use/x use/y one/z");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          .pages     # nav: [use, ..., {Last: a.md}]                  # Use [index, x, y], Home, B, v10, v2, One [z], Last
          .pages     # nav: ["... | v*", {G: [B.md]}, {Out: "https://example.org"}] # v10, v2, G [B], Out
          .pages     # nav: ["...", "... | regex=^[a-z].md"]           # Home, B, v10, v2, One [z], Use [index, x, y], a
          .pages     # arrange: [v2.md]                                # v2, Home, B, a, v10, One [z], Use [index, x, y]
          .pages     # sort_type: natural;ignore_case: true            # a, B, Home, One [z], Use [index, x, y], v2, v10
          .pages     # order: desc;order_by: title                     # v2, v10, a, Use [index, x, y], One [z], Home, B
          use/.pages # title: Own;order: desc                          # Home, B, a, v10, v2, One [z], Own [y, x, index]
          use/.pages # hide: true                                      # Home, B, a, v10, v2, One [z]
          one/.pages # collapse: true                                  # Home, B, a, v10, v2, z, Use [index, x, y]
          """)
  void awesomePages(String file, String text, String expected) {
    assertThat(outline(project("plugins: [awesome-pages]", file, text).build(), "index.html"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          .nav.yml     # {}                                              # Home, a, B, v2, v10, One [z], Use [index, x, y]
          .nav.yml     # nav: ["*", {Last: use/x.md}, a.md]              # B, Home, v2, v10, One [z], Use [index, y], Last, a
          .nav.yml     # nav: [{G: ["v*"]}, {T: one}];append_unmatched: true;ignore: "*/" # G [v2, v10], T [z], a, B, Home
          .nav.yml     # nav: [{glob: "**/@(x|z).md", sort: {by: filename, direction: desc}}] # z, x
          .nav.yml     # sort: {sections: first, type: alphabetical};preserve_directory_names: true # Home, one [z], use [index, x, y], B, a, v10, v2
          .nav.yml     # flatten_single_child_sections: true;ignore: ["v*", /a.md] # Home, B, z, Use [index, x, y]
          use/.nav.yml # title: Own;nav: [y.md, "!(y).md"]               # Home, a, B, v2, v10, One [z], Own [y, index, x]
          use/.nav.yml # hide: true                                      # Home, a, B, v2, v10, One [z]
          """)
  void awesomeNav(String file, String text, String expected) {
    assertThat(outline(project("plugins: [awesome-nav]", file, text).build(), "index.html"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          SUMMARY.md     # * [First](a.md);* G;    * v*.md;* [Using](use/)          # First, G [v10, v2], Using [index, x, y]
          SUMMARY.md     # * no;;<!--nav-->;;* [Top](use/index.md);    * [X](use/x.md);* */ # Top [index, X], One [z], Use [y]
          use/SUMMARY.md # * [Why](y.md);* *.md                                     # Home, B, a, v10, v2, One [z], Use [Why, index, x]
          """)
  void literateNav(String file, String text, String expected) {
    assertThat(outline(project("plugins: [literate-nav]", file, text).build(), "index.html"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          awesome-pages      # [a.md, {G: ["... | flat | */*"]}, ...]    # a, G [z, index, x, y], Home, B, v10, v2
          literate-nav       # [{U: use/}, "v*.md"]                      # U [index, x, y], v10, v2
          section-index      # [{U: [a.md, B.md]}, {T: [{N: v2.md}]}]    # U [B], T [N]
          include_dir_to_nav # [{U: use}, one]                           # U [index, x, y], z
          {group: {enabled: true, plugins: [literate-nav]}} # [{U: one/}] # U [z]
          """)
  void aPluginExtendsTheNavigationOfTheConfig(String plugin, String nav, String expected) {
    TestSite site = project("plugins: [" + plugin + "]\nnav: " + nav, "n.txt", "").build();

    assertThat(outline(site, "index.html")).isEqualTo(expected);
    assertThat(site.problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          awesome-pages # use/.pages     # nav:;  - x.md;  - q.md           # docs/use/.pages:3:
          awesome-nav   # use/.nav.yml   # nav:;  - x.md;  - q.md           # docs/use/.nav.yml:3:
          literate-nav  # use/SUMMARY.md # * [X](x.md);* [Q](q.md)          # docs/use/SUMMARY.md:2:
          """)
  void aMissingPageIsNamedAtItsLine(String plugin, String file, String text, String place) {
    TestSite site = project("plugins: [" + plugin + "]", file, text).build();

    assertThat(site.problems()).singleElement().asString().startsWith(place).contains("q.md");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          awesome-pages # .pages       # nav: [..., ...]              # listed twice
          awesome-pages # .pages       # nav: ["... | regex=("]       # not a regular expression
          awesome-pages # .pages       # order: up                    # cannot be "up"
          awesome-pages # .pages       # - a.md                       # keys and values
          awesome-nav   # use/.nav.yml # nav: [..]                    # cannot list itself
          awesome-nav   # .nav.yml     # nav: a.md                    # must be a list
          """)
  void aMistakeIsAnErrorInItsFile(String plugin, String file, String text, String cause) {
    assertThat(project("plugins: [" + plugin + "]", file, text).fail())
        .singleElement()
        .asString()
        .startsWith("docs/" + file + ":1:")
        .contains(cause);
  }

  @Test
  void aPageThatIsHeldBackLeavesNoTitle() {
    TestSite site =
        project(
                "plugins: [awesome-pages, blog]",
                ".pages",
                "nav: [index.md, {Samovar: blog/posts/s.md}]")
            .with("docs/blog/posts/s.md", page("date: 2020-01-01\ndraft: true", ""))
            .build();

    assertThat(outline(site, "index.html")).isEqualTo("Home");
  }
}
