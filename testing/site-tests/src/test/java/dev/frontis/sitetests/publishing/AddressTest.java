package dev.frontis.sitetests.publishing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "_config.yml, 'plugins: [jekyll-feed]', feed",
    "_config.yml, 'plugins: [jekyll-sitemap]', sitemap",
    "frontis.config.yml, 'feed: true', feed",
    "frontis.config.yml, 'sitemap: true', sitemap"
  })
  void aFeedOrASitemapNeedsTheSitesAddress(String file, String config, String what) {
    TestSite site = TestSite.in(folder, file, config, "index.md", "---\n---\nHello");
    assertThat(site.build().problems())
        .singleElement()
        .asString()
        .contains(file + ":1:1: warning: the " + what + " needs whole addresses");
    assertThat(site.with(file, config + "\nurl: https://example.org").build().problems()).isEmpty();
  }
}
