package dev.frontis.sitetests.publishing;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.html.Html;
import dev.frontis.api.text.Escapes;
import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LlmsTest {
  private static final String CONFIG =
      "theme: frontis\ntitle: Tea\ndescription: All *of* it\nurl: https://example.org\nbase_path: /t\nllms: true\n";

  @TempDir Path folder;

  private TestSite build(String... files) {
    return TestSite.in(folder, "frontis.config.yml", CONFIG).with(files).build();
  }

  @Test
  void theIndexFollowsTheNavigationAndLeadsToTheCopies() {
    TestSite site =
        build(
            "src/_data/navigation.yml", "- index.md\n- title: Guide\n  children: [b.md, a.md]\n",
            "src/index.md", "# Start\n\n[A](a.md#top), [old](old.md), [q](/t/a/?x=1), ![p](p.png)",
            "src/p.png", "",
            "src/a.md", page("title: A [1]\ndescription: First", "For {{ site.title }}."),
            "src/b.html", page("title: B\npermalink: /c/", "<p>From <b>HTML</b></p>"),
            "src/b.md", "# Bee",
            "src/old.md", page("permalink: /old.html", "Old"));

    assertThat(site.file("llms.txt"))
        .isEqualTo(
            """
            # Tea

            > All \\*of\\* it

            ## Pages

            - [Start](https://example.org/t/index.md)

            ## Guide

            - [Bee](https://example.org/t/b/index.md)
            - [A \\[1\\]](https://example.org/t/a/index.md): First

            ## Other pages

            - [B](https://example.org/t/c/index.md)
            - [Old](https://example.org/t/old.html.md)\
            """);
    assertThat(site.file("index.md"))
        .isEqualTo(
            "# Start\n\n[A](https://example.org/t/a/index.md#top), [old](https://example.org/t/old.html.md),"
                + " [q](https://example.org/t/a/?x=1), ![p](https://example.org/t/p.png)");
    assertThat(site.file("c/index.md")).isEqualTo("# B\n\nFrom **HTML**");
    assertThat(site.file("llms-full.txt"))
        .containsSubsequence(
            "# Start", "# Bee", "Source: https://example.org/t/a/", "For Tea.", "Old");
  }

  @Test
  void theSyntaxesOfDocumentationBecomePlainMarkdown() {
    String body =
        """
        # Pot

        Hot[^1] $a_b$ ~~cold~~ `` a`b `` snake_case

        !!! note "Mind"
            The lid

        === "Java"
            ```java title="Pot.java" linenums="3" hl_lines="1"
            --8<-- "Pot.txt"
            ```

        ```mermaid
        a --> b
        ```

        - [x] One
          - Two

        | a | b |
        |---|---|
        | `x\\|y` | 2 |

        [^1]: Very
        """;

    assertThat(build("src/index.md", body, "Pot.txt", "int a;\n\n  // ```\n").file("index.md"))
        .isEqualTo(
            """
            # Pot

            Hot[^1] $a_b$ ~~cold~~ ``a`b`` snake_case

            > **Mind**
            >
            > The lid

            **Java**

            **Pot.java**

            ````java
            int a;

              // ```
            ````

            ```mermaid
            a --> b
            ```

            - [x] One
              - Two

            | a | b |
            | --- | --- |
            | `x\\|y` | 2 |

            [^1]: Very\
            """);
  }

  @Test
  void nothingGetsOutThatAReaderOrTheSearchIsNotShown() {
    TestSite site =
        build(
            "src/.obsidian/app.json", "{}",
            "src/index.md",
                page(
                    "note: SECRET",
                    """
                    Shown %%SECRET%% <!-- SECRET -->{% comment %}SECRET{% endcomment %} text

                    <div hidden>SECRET</div><script>SECRET</script><p data-search-exclude>SECRET</p>

                    <h2 data-search-exclude>SECRET</h2>

                    ### SECRET

                    ## Again
                    """),
            "src/_drafts/draft.md", page("title: SECRET", "SECRET"),
            "src/unpublished.md", page("published: false", "SECRET"),
            "src/unsearched.md", page("title: SECRET\nsearch: false", "SECRET"),
            "src/excluded.md", page("title: SECRET\nsearch: {exclude: true}", "SECRET"),
            "src/refused.md", page("title: SECRET\nllms: false", "SECRET"),
            "src/_layouts/locked.html", "<p>Please sign in</p>",
            "src/locked.md", page("layout: locked", "SECRET"));

    List<String> written =
        site.files().keySet().stream().filter(it -> it.matches(".*\\.md|llms.*")).toList();
    assertThat(written)
        .containsExactlyInAnyOrder("index.md", "locked/index.md", "llms.txt", "llms-full.txt");
    assertThat(written).allSatisfy(name -> assertThat(site.file(name)).doesNotContain("SECRET"));
    assertThat(site.file("index.md")).contains("Shown text\n\n## Again");
  }

  @Test
  void aFileOfTheSiteKeepsItsAddressAndEachLocaleHasAnIndex() {
    TestSite site =
        build(
            "frontis.config.yml",
            CONFIG + "available_locales: [en, de]\n",
            "src/llms.txt",
            "Ours",
            "src/tea.md",
            page("title: Tea", "Tea"),
            "src/tea.de.md",
            page("title: Tee", "Tee"));

    assertThat(site.file("llms.txt")).isEqualTo("Ours");
    assertThat(site.file("de/llms.txt")).contains("[Tee](https://example.org/t/de/tea/index.md)");
    assertThat(site.file("llms-full.txt")).contains("# Tea").doesNotContain("Tee");
  }

  @Test
  void textStaysTextWhenTheCopyIsReadAgain() {
    List<String> pieces =
        List.of(
            "a b 1 . ) * ** _ ` [ ] ( ! # - + = > < <b> & &amp; \\ ~ ~~ | --- 2.".split(" ", -1));
    List<String> places =
        List.of(
            "<p>%s</p>",
            "<h2>%s</h2>",
            "<ul><li>%s</li></ul><hr>",
            "<p>x<br>%s</p>",
            "<pre>%s</pre>",
            "<p>x <code>%s</code></p>",
            "<table><tr><th>%s</th></tr></table>");
    Random random = new Random(30);
    StringBuilder html = new StringBuilder("<h1>Text</h1>");
    for (int block = 0; block < 1500; block++) {
      StringBuilder text = new StringBuilder();
      for (int count = 1 + random.nextInt(6); count > 0; count--) {
        text.append(pieces.get(random.nextInt(pieces.size())))
            .append(random.nextBoolean() ? " " : "");
      }
      html.append(
          places
              .get(random.nextInt(places.size()))
              .formatted(Escapes.html(text.toString().strip())));
      html.append("<p>STOP</p>");
    }
    String copy = build("src/a.html", page("", html.toString())).file("a/index.md");

    TestSite again =
        TestSite.in(
            folder.resolve("again"),
            "frontis.config.yml",
            "markdown: {smart_quotes: false}\n",
            "src/a.md",
            page("layout: none", copy));
    assertThat(Html.of(again.build().file("a/index.html")).words().split("STOP", -1))
        .containsExactly(Html.of(html.toString()).words().split("STOP", -1));
  }

  @Test
  void deepNestingKeepsItsText() {
    String html = "<blockquote><b>".repeat(5000) + "Bottom";

    assertThat(build("src/a.html", page("", html)).file("a/index.md"))
        .contains("Bottom")
        .hasSizeLessThan(1000);
  }
}
