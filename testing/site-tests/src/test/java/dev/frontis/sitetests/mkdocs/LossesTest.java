package dev.frontis.sitetests.mkdocs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LossesTest {
  private static final String PYTHON =
      """
      plugins: [mkdocstrings, mkdocs-jupyter, unheard-of]
      markdown_extensions: [mdx_rare]
      hooks: [hooks/badges.py]
      """;

  @TempDir Path folder;

  private List<String> problems(String config) {
    return TestSite.in(
            folder,
            "mkdocs.yml",
            "site_name: Kettle\n" + config,
            "docs/index.md",
            "```\n::: an.example\n```",
            "docs/api.md",
            "::: kettle.Spout",
            "docs/tour.ipynb",
            "{}")
        .build()
        .problems();
  }

  @Test
  void whatNeedsPythonIsNamedWithItsPages() {
    assertThat(problems(PYTHON))
        .hasSize(5)
        .noneMatch(it -> it.contains("index.md"))
        .anyMatch(it -> it.contains("mkdocstrings is not run; its text stays as written in api.md"))
        .anyMatch(it -> it.contains("no page is made of tour.ipynb"))
        .anyMatch(it -> it.startsWith("mkdocs.yml:4") && it.contains("hooks/badges.py"));
  }

  @Test
  void onlyThePagesWithAMarkForThatCodeAreNamed() {
    TestSite site =
        Projects.with(
                folder,
                "hooks: [badges.py, copy.py]\nplugins: [mkdocstrings, gen-files, rare]",
                "badge.md",
                "<!-- md:version 2 -->",
                "quiz.md",
                "```quiz\n```",
                "year.md",
                "Since THIS_YEAR",
                "box.md",
                "::::{tab-set}\n:::",
                "span.md",
                "Write `{{ name }}`.",
                "heading.md",
                "## ::: kettle.Lid",
                "link.md",
                "[Lid][kettle.Lid]")
            .with(
                "badges.py",
                """
                def on_page_markdown(markdown, **more):
                    if "```quiz" in markdown: text = quiz(text)
                    return re.sub(r"<!--\\s*md:(.*)-->", badge, text).replace("THIS_YEAR", year)
                """)
            .with("copy.py", "def on_post_build(config):\n    print(':::')")
            .build();
    assertThat(site.problems())
        .extracting(
            it -> it.lines().findFirst().orElseThrow().replaceFirst(".*? (the plugin|these) ", ""))
        .satisfiesExactlyInAnyOrder(
            it -> assertThat(it).startsWith("hooks").contains("in badge.md, quiz.md, year.md"),
            it -> assertThat(it).startsWith("mkdocstrings").contains("in heading.md, link.md"),
            it -> assertThat(it).startsWith("gen-files").doesNotContain(".md"),
            it -> assertThat(it).startsWith("rare").doesNotContain("span.md"));
  }

  @Test
  void aProjectCanAcknowledgeEachLoss() {
    String all = "[mkdocstrings, mkdocs-jupyter, mdx_rare, hooks]";
    assertThat(problems(PYTHON + "extra: {frontis: {acknowledge: " + all + "}}"))
        .singleElement()
        .asString()
        .contains("unheard-of");
  }

  @Test
  void looksAndTheWorkingsOfMkDocsAreNoLoss() {
    assertThat(
            problems(
                """
                theme: {name: readthedocs, highlightjs: true, features: [header.autohide]}
                plugins: [search, social, privacy, table-reader, {with-pdf: {enabled: false}}]
                extra: {cups: 2}
                dev_addr: localhost:9000
                watch: [src]
                strict: true
                """))
        .isEmpty();
  }

  @Test
  void aSlipInAKeyIsToldOf() {
    assertThat(problems("site_ulr: https://example.org"))
        .singleElement()
        .asString()
        .contains("site_ulr");
  }

  @Test
  void zensicalHasExtensionsInTablesAndMacrosAmongThem() {
    TestSite site =
        TestSite.in(
                folder,
                "zensical.toml",
                """
                [project]
                site_name = "Kettle"
                [project.extra]
                cups = 2
                [project.markdown_extensions.pymdownx.mark]
                [project.markdown_extensions.zensical.extensions.macros]
                """,
                "docs/index.md",
                "=={{ cups }}== ^^cups^^")
            .build();
    assertThat(site.problems()).isEmpty();
    assertThat(site.file("index.html")).contains("<mark>2</mark> ^^cups^^");
  }
}
