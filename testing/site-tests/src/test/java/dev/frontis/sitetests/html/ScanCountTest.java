package dev.frontis.sitetests.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.Tree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A page is scanned at most twice, however many plugins listen, and not at all if none does. */
class ScanCountTest {
  private static final String PAGE =
      """
      ---
      title: Pots
      tags: [clay]
      ---
      The opening, which is also the summary.

      ## Brewing

      MARKER [next](next.md), [source](../java/Pot.java), [](javadoc:Pot), $x^2$ and TEA :tada:
      by @potter at <https://example.com/>, [home](/next/).

      !!! note
          Warm the pot.

      Pot
      :   Holds tea.

      Cup
      :   Holds less.

      ## Pouring

      ```mermaid
      graph LR
      ```

      *[TEA]: A drink
      """;

  @TempDir Path folder;

  @Test
  void withEveryFeatureOnTheContentAndThePageAreEachScannedOnce() throws Exception {
    Tree.write(
        folder,
        "pom.xml",
        "",
        "java/Pot.java",
        "package tea; public class Pot {}",
        "frontis.config.yml",
        """
        theme: frontis
        url: https://example.org
        available_locales: [en, de]
        relative_links: true
        search: true
        feed: true
        sitemap: true
        minify: true
        git: {url: "https://example.org/tea.git", links: true}
        markdown: {docs: true, pymdownx: true}
        javadoc: {from: ../apidocs}
        """,
        "src/pots.md",
        PAGE,
        "src/next.md",
        "# Next\n");
    String[] javadoc = {
      "-quiet", "-Xdoclint:none", "-d", folder + "/apidocs", folder + "/java/Pot.java"
    };
    ToolProvider.findFirst("javadoc").orElseThrow().run(System.out, System.err, javadoc);

    Spy spy = Spy.onBuildOf(folder);

    assertThat(Files.readString(folder.resolve("output/pots/index.html")))
        .contains("<a href=\"/next/\">next", "/java/Pot.java\">source", "<code>Pot</code>")
        .contains("<abbr", "href=\"#pouring\"", "katex.min.css", "mermaid.min.js", "<head><meta")
        .doesNotContain("../java");
    assertThat(spy.scanned).filteredOn(text -> text.contains("MARKER")).hasSize(2);
  }

  @Test
  void gemsShareTheScanOfThePage() throws Exception {
    Tree.write(
        folder,
        "_config.yml",
        """
        plugins: [jekyll-mentions, jemoji, jekyll-target-blank, jekyll-polyglot]
        languages: [en, de]
        default_lang: en
        minify: true
        """,
        "_layouts/page.html",
        "<head>\n</head><body>{{ content }}</body>",
        "pots.md",
        PAGE.replace("title: Pots", "layout: page"));

    Spy spy = Spy.onBuildOf(folder);

    assertThat(Files.readString(folder.resolve("_site/de/pots.html")))
        .contains("class=\"emoji\"", "class=\"user-mention\" target=\"_blank\"")
        .contains("href=\"/de/next/\"", "<head></head>");
    assertThat(spy.scanned)
        .filteredOn(text -> text.contains("MARKER"))
        .hasSize(2); // One a language.
  }

  @Test
  void aSiteWithNoListenerLoadsNoReaderOfHtml() throws Exception {
    Tree.write(folder, "_config.yml", "title: Tea", "pots.md", PAGE);

    Spy spy = Spy.onBuildOf(folder);

    assertThat(folder.resolve("_site/pots.html")).content().contains("MARKER");
    assertThat(spy.loaded).isNotEmpty().noneMatch(name -> name.startsWith("dev.frontis.api.html."));
  }
}
