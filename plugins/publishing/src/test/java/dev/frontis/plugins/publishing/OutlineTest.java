package dev.frontis.plugins.publishing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.html.Html;
import dev.frontis.api.site.Context;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OutlineTest {
  private final Context context = new FakeContext("toc", Map.of(), Map.of());

  @Test
  void textIsCutBetweenWordsAndNeverInsideACharacter() {
    assertThat(text("one two three", 9)).isEqualTo("one two");
    assertThat(text("🍵🍵🍵", 3)).isEqualTo("🍵");
  }

  @Test
  void theTableOfContentsNestsAndEscapes() {
    String html =
        "<h1 id=t>T</h1><h3 id=early>E</h3><h2 data-id=\"x\" id=\"a b\">A <code>&lt;i&gt;</code></h2>"
            + "<h3 id='c'>C</h3><h4 id=d>D</h4><h2 id=n class=\"no_toc\">N</h2><h2>No id</h2>"
            + "<!-- <h2 id=z>Z</h2> -->";
    assertThat(new TocFilter().apply(html, List.of(), context))
        .isEqualTo(
            "<ol><li><a href=\"#early\">E</a></li><li><a href=\"#a%20b\">A &lt;i&gt;</a>"
                + "<ol><li><a href=\"#c\">C</a></li></ol></li></ol>");
    assertThat(new TocFilter().apply("<h2 id=a>A</h2>", List.of(), context)).isEqualTo("");
  }

  @Test
  void searchSectionsKeepHeadingsWhenTheTextDoesNotFit() {
    String html = "<p>one two three</p><h2 id=\"a\">Tea</h2><p>four</p>";
    assertThat(new SearchSectionsFilter().apply(html, List.of(99L), context))
        .isEqualTo("[[\"\",\"\",\"one two three\"],[\"a\",\"Tea\",\"four\"]]");
    assertThat(new SearchSectionsFilter().apply(html, List.of(11L), context))
        .isEqualTo("[[\"\",\"\",\"one two\"],[\"a\",\"Tea\",\"\"]]");
  }

  @Test
  void anyFragmentIsReadWithinItsLimit() {
    String[] parts =
        "<|>|</|<h2|<h2 id=|</h2>|\"|'|=|&|#|;|amp|<!--|-->|<script>|<svg/>|<p>| |a|🍵|class="
            .split("\\|", -1);
    Random random = new Random(4);
    for (int run = 0; run < 5000; run++) {
      StringBuilder fragment = new StringBuilder();
      random.ints(random.nextInt(14), 0, parts.length).forEach(i -> fragment.append(parts[i]));
      String html = fragment.toString();
      int limit = random.nextInt(12);
      assertThat(text(html, limit).length()).as(html).isLessThanOrEqualTo(limit);
      assertThat(new SearchSectionsFilter().apply(html, List.of(20L), context).toString())
          .as(html)
          .startsWith("[")
          .doesNotContain("<");
    }
  }

  private static String text(String html, int limit) {
    return Excerpt.of(Html.of(html).words(), limit);
  }
}
