package dev.frontis.sitetests.mkdocs;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncludeMarkdownTest {
  @TempDir Path folder;

  private TestSite project(String index, String... files) {
    return TestSite.in(
            folder,
            "mkdocs.yml",
            """
            site_name: Kettle
            plugins: [macros, include-markdown]
            markdown_extensions: [admonition]
            draft_docs: "*draft.md"
            """,
            "docs/index.md",
            index)
        .with(files);
  }

  private static Document html(TestSite site) {
    return Jsoup.parse(site.build().file("index.html"));
  }

  @Test
  void anExcerptIsFittedIntoThePage() {
    Document html =
        html(
            project(
                """
                # Home

                {%
                  include-markdown "../README.md"
                  start="<!--in-->\\n" end='<!--out-->' heading-offset=1
                %}

                !!! note
                    {% include-markdown "./parts/a.md" dedent=true %}
                """,
                "README.md",
                "Badge\n<!--in-->\n# {{ config.site_name }}\n[A](docs/parts/a.md#x)\n\n```\n# code\n```\n<!--out-->End",
                "docs/parts/a.md",
                page("title: Meta", "  One\n\n  ![Two](b.png)\n")));
    assertThat(html.select("main h2#kettle")).hasSize(1);
    assertThat(html.select("main a:containsOwn(A)").attr("href")).endsWith("parts/a/#x");
    assertThat(html.select("main pre").text()).isEqualTo("# code");
    assertThat(html.select("main .admonition img").attr("src")).endsWith("parts/b.png");
    assertThat(html.select("main article").text()).contains("One").doesNotContain("Badge", "End");
  }

  @Test
  void aPatternTakesFilesInOrderButNoDraft() {
    Document html =
        html(
            project(
                "{% include 'n/**/*.{md,txt}' order='-natural-name' exclude='n/3.md' trailing-newlines=false %}",
                "docs/n/2.md",
                "two;\n",
                "docs/n/3.md",
                "three;\n",
                "docs/n/deep/10.txt",
                "ten;{% include './../2.md' %}",
                "docs/n/draft.md",
                "secret"));
    assertThat(html.select("main p").text()).contains("ten;two;two;").doesNotContain("secret");
  }

  @Test
  void mistakesAreAtTheirLines() {
    TestSite site =
        project(
            page("a: 1", "\n{% include '.a.md' start='x' %}"),
            "docs/.a.md",
            "\nx\n{% include 'gone.md' %}",
            "docs/b.md",
            "{% include 'b.md' %}",
            "docs/c.md",
            "\n{% include '.a.md' start='y' dedant=true %}");
    assertThat(String.join("\n", site.fail()))
        .contains("docs/.a.md:3:1: error: there is no file \"gone.md\"")
        .contains("docs/b.md:1:1: error: these files include each other")
        .contains("docs/c.md:2:1: warning: no included file has the start \"y\"")
        .contains("docs/c.md:2:1: warning: this tag takes no argument \"dedant\"");
  }
}
