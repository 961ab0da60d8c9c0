package dev.frontis.sitetests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.testkit.BuiltSite;
import dev.frontis.testkit.SiteHarness;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

class RandomSyntaxTest {
  private static final String PIECES =
      "\n¦\n¦\n¦\n\n¦\n\n¦    ¦\n    ¦\t¦ ¦a¦b c¦- ¦1. ¦> ¦# ¦#¦> [!NOTE]\n¦!!! tip\n¦??? \"t\"\n¦:::note\n¦:::\n¦=== \"T\"\n¦: ¦:   ¦"
          + "$¦$$¦\\[¦\\]¦```¦```mermaid\n¦```x {1}\n¦`¦[¦]¦[[a]]¦(u)¦![¦[^n]¦[^n]: ¦[r]: /r\n¦*¦==¦^¦~¦++¦{: .c}¦{++¦++}¦|¦-|-\n¦"
          + "/// tab | T\n¦/// note\n¦///\n¦<div markdown>¦</div>¦<small>\n¦<!-- c -->¦*[a]: b\n¦[TOC]¦{:toc}¦&#0;¦\\¦茶";

  @Provide
  Arbitrary<List<String>> pages() {
    return Arbitraries.of(PIECES.split("¦", -1))
        .list()
        .ofMinSize(5)
        .ofMaxSize(40)
        .map(pieces -> String.join("", pieces))
        .list()
        .ofSize(60);
  }

  /** One site holds many pages, since a build costs more than a page. */
  @Property(tries = 2, seed = "17", shrinking = ShrinkingMode.OFF)
  void anyMixOfSignsBuildsAndLeavesNoMark(@ForAll("pages") List<String> pages) {
    for (String reader :
        List.of("dialect: gfm", "dialect: commonmark", "dialect: kramdown", "engine: flexmark")) {
      SiteHarness harness = SiteHarness.with().config("markdown: {pymdownx: true, " + reader + "}");
      for (int i = 0; i < pages.size(); i++) {
        harness = harness.file(i + ".md", "---\nrender_with_liquid: false\n---\n" + pages.get(i));
      }
      BuiltSite site = harness.attempt();
      assertThat(
              site.problems().stream()
                  .filter(it -> !it.message().endsWith("is never closed"))
                  .map(
                      it ->
                          it + " in " + pages.get(Integer.parseInt(it.file().replace(".md", "")))))
          .as(reader)
          .isEmpty();
      for (int i = 0; i < pages.size(); i++) {
        assertThat(site.text(i + "/index.html"))
            .as("%s: %s", reader, pages.get(i))
            .doesNotContain("\0", "\uFDD0");
      }
    }
  }
}
