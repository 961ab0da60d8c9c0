package dev.frontis.sitetests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.testkit.BuiltSite;
import dev.frontis.testkit.SiteHarness;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** No mix of the signs of listed extensions fails a build, or leaves a mark of ours in a page. */
class RandomListedSyntaxTest {
  private static final int PAGES = 150;
  private static final String[] PIECES =
      ("\n¦\n¦\n\n¦\n    ¦ ¦tea¦~¦~~¦^¦^^¦==¦++¦ctrl¦+¦`¦`#!py ¦$¦\\(¦\\)¦\\¦{++¦++}¦{~~¦~>¦~~}¦{>>¦<<}¦[=¦5%]¦1/2"
              + "¦(c)¦#1¦@a¦a/b¦https://github.com/a/b¦\n///\n¦\n/// caption\n¦\n/// figure-caption | < ^1\n"
              + "¦\n/// define\n¦\n/// html | p\n¦\n/// tab | A\n¦\n/// fancylists | type=a\n¦\n/// note\n¦\n- "
              + "¦\na. ¦\niv) ¦\n#. ¦\n> ¦[!tip]¦NOTE: ¦\n=== \"A\"\n¦\n```\n¦<figure>¦</figure>¦<div>¦</p>¦{!¦!}¦:a-b:")
          .split("¦", -1);

  @Test
  void anyMixOfSignsBuildsAndLeavesNoMark() {
    Random random = new Random(Long.getLong("frontis.seed", 28));
    SiteHarness harness = SiteHarness.with().config("markdown: {" + Pages.ALL_LISTED + "}");
    String[] pages = new String[Integer.getInteger("frontis.documents", PAGES)];
    for (int i = 0; i < pages.length; i++) {
      StringBuilder page = new StringBuilder();
      random.ints(5 + random.nextInt(40), 0, PIECES.length).forEach(it -> page.append(PIECES[it]));
      pages[i] = page.toString();
      harness = harness.file("p" + i + ".md", "---\nrender_with_liquid: false\n---\n" + page);
    }
    BuiltSite site = harness.attempt();
    assertThat(site.problems()).noneMatch(Diagnostic::isError);
    for (int i = 0; i < pages.length; i++) {
      assertThat(site.text("p" + i + "/index.html"))
          .as(pages[i])
          .doesNotContain("\0", "\uFDD0", "data-caption", "data-define", "data-fancylists");
    }
  }
}
