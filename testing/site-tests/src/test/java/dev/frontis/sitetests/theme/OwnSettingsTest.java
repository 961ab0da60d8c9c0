package dev.frontis.sitetests.theme;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A site may keep values of its own under names that the built-in theme gives a meaning. */
class OwnSettingsTest {
  private static final String LINKS = "footer: [{title: A}], top: [b], sections: [c], tabs: {d: e}";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"frontis.config.yml", "bridgetown.config.yml", "_config.yml"})
  void aSiteWithoutTheThemeKeepsThem(String file) {
    String config =
        "navigation: {%s, path: /f}\nidentity: {style: bold, social: {a: b}, fonts: Inter, logos: 2}"
            .formatted(LINKS);
    String text = "{{ site.navigation.footer[0].title }} {{ site.identity.style }}";
    TestSite site = TestSite.in(folder, file, config, "index.html", page("", text)).build();
    assertThat(site.problems()).isEmpty();
    assertThat(site.file("index.html")).isEqualTo("A bold");
  }

  @Test
  void listsOfLinksChangeNothingInTheTheme() {
    TestSite site =
        TestSite.in(folder, "frontis.config.yml", "theme: frontis")
            .with("src/index.md", "# Tea", "src/a/b.md", "# B", "src/c.md", "# C");
    String before = site.build().file("a/b/index.html");
    site.with("frontis.config.yml", "theme: frontis\nnavigation: {" + LINKS + "}").build();
    assertThat(site.problems()).isEmpty();
    assertThat(site.file("a/b/index.html")).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "navigation: {tabs: maybe}",
        "identity: {fonts: Inter}",
        "identity: {analytics: G-1}",
        "identity: {masthead: true}",
        "identity: {scheme: night}",
        "identity: {scheme_switch: 3}",
        "identity: {favicon: [a]}"
      })
  void theThemeRefusesAWrongValueAtItsLine(String setting) {
    TestSite site =
        TestSite.in(
            folder, "frontis.config.yml", "theme: frontis\n" + setting, "index.md", "# Tea");
    assertThat(site.fail())
        .singleElement()
        .asString()
        .startsWith("frontis.config.yml:2:")
        .contains("must be");
  }
}
