package dev.frontis.sitetests.mkdocs;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The addresses, titles and orders here are those that MkDocs 1.6 gives. */
class MkDocsTest {
  @TempDir Path folder;

  private TestSite project(String config, String... files) {
    return TestSite.in(folder, "mkdocs.yml", "site_name: Kettle\n" + config).with(files);
  }

  private static Document html(TestSite site, String path) {
    return Jsoup.parse(site.file(path));
  }

  @Test
  void filesKeepTheirPaths() {
    TestSite site =
        project(
                "docs_dir: manual\nexclude_docs: |\n  *.tmp\n  !.well-known\ndraft_docs: wip/",
                "README.md",
                "Outside",
                "manual/index.md",
                "Home",
                "manual/README.md",
                "Hidden by the index",
                "manual/2999-01-01-Tea Pot.md",
                page("permalink: /x/\ndraft: true\nlayout: y", "{{ a }}"),
                "manual/_posts/README.md",
                "Posts",
                "manual/_layouts/default.html",
                page("a: b", "Copied"),
                "manual/.well-known/a.txt",
                "",
                "manual/.hidden.md",
                "",
                "manual/templates/a.md",
                "",
                "manual/wip/a.md",
                "",
                "manual/a.tmp",
                "")
            .build(options -> options.strict(true));
    assertThat(site.result().destination()).endsWith(Path.of("site"));
    assertThat(site.files().keySet())
        .filteredOn(path -> !path.startsWith("assets/") && !path.startsWith("search"))
        .containsExactlyInAnyOrder(
            "index.html",
            "404.html",
            "2999-01-01-Tea Pot/index.html",
            "_posts/index.html",
            "_layouts/default.html",
            ".well-known/a.txt");
    assertThat(html(site, "2999-01-01-Tea Pot/index.html").select(".prose").text())
        .isEqualTo("{{ a }}");
    assertThat(site.file("_layouts/default.html")).startsWith("---");
  }

  @Test
  void withoutDirectoryUrlsPagesAreFiles() {
    TestSite site =
        project(
                "use_directory_urls: false\nsite_url: https://example.org/v1/",
                "docs/a/index.md",
                "[B](../b.md#cafe-au-lait_1)",
                "docs/b.md",
                "# B\n\n## Café & au lait\n\n## Café & au lait")
            .build();
    assertThat(html(site, "a/index.html").select(".prose a").attr("href"))
        .isEqualTo("../b.html#cafe-au-lait_1");
    assertThat(html(site, "b.html").select("h2").eachAttr("id"))
        .containsExactly("cafe-au-lait", "cafe-au-lait_1");
    assertThat(site.file("sitemap.xml")).contains("https://example.org/v1/b.html");
  }

  @Test
  void theNavigationIsAsWritten() {
    TestSite site =
        project(
                """
                nav:
                  - Start: index.md
                  - Use:
                      - use/index.md
                      - Pouring: use/z.md
                      - gone.md
                  - Source: https://example.org/
                markdown_extensions: [attr_list, pymdownx.emoji]
                """,
                "docs/index.md",
                page("title: Meta", "# Welcome"),
                "docs/use/index.md",
                "# :material-tea: Using {#top}",
                "docs/use/z.md",
                "Slowly.",
                "docs/use/unlisted.md",
                "# Unlisted")
            .build();
    assertThat(
            html(site, "use/z/index.html")
                .select(".sidebar a, .sidebar summary:not(:empty)")
                .eachText())
        .containsExactly("Start", "Use", "Using", "Pouring", "Source");
    assertThat(List.of("index.html", "use/z/index.html"))
        .map(path -> html(site, path).select("h1").text())
        .containsExactly("Welcome", "Pouring");
    assertThat(site.problems()).singleElement().asString().contains("mkdocs.yml:7", "gone.md");
  }

  @Test
  void emojiAreOnlyWhereTheProjectListsThem() {
    for (String listed : List.of("", "pymdownx.emoji")) {
      TestSite site =
          project("markdown_extensions: [" + listed + "]", "docs/index.md", "# Tea :tea:").build();
      assertThat(html(site, "index.html").select("h1").text())
          .isEqualTo(listed.isEmpty() ? "Tea :tea:" : "Tea 🍵");
    }
  }

  @Test
  void withoutNavPagesComeBeforeFolders() {
    TestSite site =
        project(
                "not_in_nav: /private/\ntheme: {name: material, features: [navigation.indexes]}",
                "docs/z_last.md",
                "",
                "docs/index.md",
                "",
                "docs/a-folder/b.md",
                "",
                "docs/a-folder/index.md",
                "",
                "docs/private/c.md",
                "")
            .build();
    assertThat(
            html(site, "private/c/index.html")
                .select(".sidebar a, .sidebar summary:not(:empty)")
                .eachText())
        .containsExactly("Home", "Z last", "A folder", "B");
  }

  @Test
  void theRepositoryAndExtraFilesAreOnEveryPage() {
    Document page =
        html(
            project(
                    """
                    site_url: https://example.org/v1
                    repo_url: https://example.org/tea/pot/
                    edit_uri: edit/next/docs
                    copyright: "&copy; <b>Us</b>"
                    extra_css: [css/a.css]
                    extra_javascript: [a.mjs, {path: 'https://example.org/b.js?"', defer: true}]
                    """,
                    "docs/a/b.md",
                    "B")
                .build(),
            "a/b/index.html");
    assertThat(page.select(".edit").attr("href"))
        .isEqualTo("https://example.org/tea/pot/edit/next/docs/a/b.md");
    assertThat(page.select("footer p").eachText()).containsExactly("© Us", "example.org/tea/pot/");
    assertThat(page.select("link[rel=stylesheet]").eachAttr("href")).endsWith("../../css/a.css");
    assertThat(page.select("script[type=module], script[defer]").eachAttr("src"))
        .endsWith("../../a.mjs", "https://example.org/b.js?\"");
  }

  @Test
  void warningsNameWhatIsNotUsed() {
    TestSite site =
        project(
                """
                site_description: !ENV [FRONTIS_NEVER_SET, Boils]
                theme: {name: material, language: de, static_templates: [a.html]}
                hooks: [a.py]
                plugins:
                  - search
                  - mkdocstrings: {enabled: !ENV [CI, false]}
                  - redirects: {redirect_maps: {old/a.md: "index.md#top"}}
                markdown_extensions:
                  - pymdownx.emoji:
                      emoji_index: !!python/name:material.extensions.emoji.twemoji
                  - unheard_of
                extra: {frontis: {search: false}}
                """,
                "docs/index.md",
                "")
            .build();
    assertThat(site.problems())
        .containsExactly(
            "mkdocs.yml:4:1: warning: these hooks are not run: a.py",
            "mkdocs.yml:9:1: warning: the Markdown extension unheard_of is not run");
    assertThat(site.file("index.html")).contains("lang=\"de\"", "Boils").doesNotContain("dialog");
    assertThat(site.file("old/a/index.html")).contains("/#top");
  }

  @Test
  void aConfigCanInheritButNotFromItself() {
    TestSite site =
        project(
            "INHERIT: conf/base.yml", "conf/base.yml", "site_name: No\ndocs_dir: d", "d/a.md", "");
    assertThat(html(site.build(), "a/index.html").select(".brand").text()).isEqualTo("Kettle");
    assertThat(site.with("conf/base.yml", "INHERIT: ../mkdocs.yml").fail())
        .singleElement()
        .asString()
        .contains("base.yml:1", "cannot be inherited");
  }

  @Test
  void markdownGoesOnRightAfterAnElementOfHtml() {
    String text =
        """
        <link rel="help" href="/">
        <div>
            <div>
        *one*
            </div>
        </div>
        *two*

        <p align="center">
        </p>
        ## Three
        <div>four</div>
            <div>five</div>
        """;
    Document page = html(project("", "docs/a.md", text).build(), "a/index.html");
    assertThat(page.select(".prose").text()).isEqualTo("*one* two Three four five");
    assertThat(page.select(".prose :is(em, h2, pre)").eachText()).containsExactly("two", "Three");
  }

  @Test
  void aMissingFolderOfDocsFailsAtItsLine() {
    assertThat(project("docs_dir: gone").fail().get(0)).contains("mkdocs.yml:2", "gone");
  }

  @Test
  void brokenFrontMatterStaysTextWithAWarning() {
    TestSite site = project("", "docs/a.md", page("title: [open", "Kept")).build();
    assertThat(html(site, "a/index.html").select(".prose").text()).contains("[open", "Kept");
    assertThat(site.problems()).singleElement().asString().contains("a.md", "warning");
  }
}
