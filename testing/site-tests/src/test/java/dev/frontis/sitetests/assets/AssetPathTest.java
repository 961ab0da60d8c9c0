package dev.frontis.sitetests.assets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.testkit.SiteHarness;
import org.junit.jupiter.api.Test;

class AssetPathTest {
  @Test
  void findsAnAssetByANameThatMayHoldLiquid() {
    SiteHarness site =
        SiteHarness.with()
            .config("base_path: /b")
            .file("assets/index.css", "")
            .page("a.html", "{% assign n = 'css' %}{% asset_path '{{ n }}' %}");
    assertThat(site.build().text("a/index.html")).isEqualTo("/b/assets/index.css");
  }

  @Test
  void aMissingAssetIsAnErrorAtItsTag() {
    assertThat(SiteHarness.with().page("a.html", "{% asset_path x.js %}").attempt().problems())
        .singleElement()
        .asString()
        .containsPattern("a.html:\\d+:1: error: there is no asset \"x.js\"");
  }
}
