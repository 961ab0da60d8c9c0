package dev.frontis.sitetests.mkdocs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files, links and redirects lead where they do in MkDocs. */
class AddressesTest {
  @TempDir Path folder;

  @Test
  void anAddressThatNamesNoFileStartsAtThePagesUrl() {
    TestSite site =
        Projects.pages(
                Projects.with(
                    folder,
                    "",
                    "java/use.md",
                    """
                    [up](../) [top](../../) [self](./#a) [setup](../setup/) [faq](../faq/#b)
                    [file](../setup/index.md) [mended](more/)
                    """),
                "java/index java/setup/index setup/index java/faq faq/index java/more/index")
            .build();
    assertThat(site.file("java/use/index.html"))
        .contains(
            "\"/java/\">up<",
            "\"../../\">top<",
            "\"/java/use/#a\">self<",
            "\"/java/setup/\">setup<",
            "\"/java/faq/#b\">faq<",
            "\"/setup/\">file<",
            "\"/java/more/\">mended<");
  }

  @Test
  void anImageInHtmlStartsAtTheUrlAndOneInMarkdownAtTheFile() {
    TestSite site =
        Projects.with(
                folder,
                "",
                "a.svg",
                "<svg/>",
                "java/a.svg",
                "<svg/>",
                "java/html.md",
                "<img src=\"../a.svg\">",
                "java/markdown.md",
                "![](../a.svg)")
            .build();
    assertThat(site.file("java/html/index.html")).contains("src=\"/java/a.svg\"");
    assertThat(site.file("java/markdown/index.html")).contains("src=\"/a.svg\"");
  }

  @Test
  void ofTwoPagesAtOneAddressTheFoldersIsBuilt() {
    TestSite site =
        Projects.with(
                folder,
                "",
                "a.md",
                "outer",
                "a/README.md",
                "inner",
                "b.md",
                "page",
                "b/index.html",
                "copy")
            .build();
    assertThat(site.file("a/index.html")).contains("<p>inner</p>");
    assertThat(site.file("b/index.html")).contains("<p>page</p>");
    assertThat(site.problems()).singleElement().asString().contains("a.md is left out");
  }

  @Test
  void aReadmeStandsInForAnIndexThatIsExcluded() {
    TestSite site =
        Projects.with(folder, "exclude_docs: a/index.md", "a/index.md", "no", "a/README.md", "yes")
            .build();
    assertThat(site.file("a/index.html")).contains("<p>yes</p>");
  }

  @Test
  void aRedirectFindsAPostOrAFileAndWarnsOfNeither() {
    TestSite site =
        Projects.with(
                folder,
                """
                plugins:
                  - blog
                  - redirects:
                      redirect_maps: {a.md: blog/posts/p.md, b.md: b.pdf, c.md: gone.md}
                """,
                "b.pdf",
                "",
                "blog/index.md",
                "# Blog",
                "blog/posts/p.md",
                "---\ndate: 2024-01-02\n---\n# Tea")
            .build();
    assertThat(site.file("a/index.html")).contains("/blog/2024/01/02/tea/\"");
    assertThat(site.file("b/index.html")).contains("/b.pdf\"");
    assertThat(site.problems()).singleElement().asString().contains("\"gone.md\", which is not");
  }

  @Test
  void aTitleInTheNavigationIsHtml() {
    String nav = "nav: [{'<b>Q</b> &amp; A': [{'List<T>': index.md}]}]";
    assertThat(Projects.outline(Projects.with(folder, nav).build(), "index.html"))
        .isEqualTo("Q & A [List<T>]");
  }

  @Test
  void anEditAddressMayLackTheExtension() {
    String config = "repo_url: https://example.org/r\nedit_uri_template: w/{path_noext}/_edit";
    assertThat(Projects.with(folder, config).build().file("index.html"))
        .contains("\"https://example.org/r/w/index/_edit\"");
  }

  @Test
  void noEditAddressIsGuessedForAnUnknownHost() {
    assertThat(
            Projects.with(folder, "repo_url: https://example.org/o/r").build().file("index.html"))
        .contains("https://example.org/o/r")
        .doesNotContain("/edit/");
  }
}
