package dev.frontis.sitetests.publishing;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A feed has no date to go by if it is empty or its entries have none, and still must not change.
 */
class TimelessFeedTest {
  @TempDir Path folder;

  @Test
  void theTimeOfTheBuildIsInNoFeed() {
    TestSite site =
        TestSite.in(
                folder,
                "frontis.config.yml",
                "url: https://example.org\ncollections: {teas: {output: true}}\nfeed: {collections: [teas]}")
            .with("src/_teas/sencha.md", page("", "Green"));
    assertThat(site.build().file("feed.xml"))
        .contains("<updated>1970-01-01T00:00:00+00:00</updated>");
    assertThat(site.file("feed/teas.xml"))
        .contains("<published>1970-")
        .doesNotContainPattern("<\\w+>2\\d{3}-");
    site.with("src/_teas/matcha.md", page("last_modified_at: 2024-03-05", "Powder"));
    assertThat(site.build().file("feed/teas.xml"))
        .contains("<published>2024-03-05")
        .doesNotContainPattern("<\\w+>(?!2024)\\d{4}-");
  }
}
