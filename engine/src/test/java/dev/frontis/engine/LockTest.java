package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LockTest {
  private static final String SUM = "ab".repeat(32);

  @TempDir Path folder;
  @TempDir Path cache;

  private TestSite themed(String config, String entry) {
    return TestSite.in(
        folder,
        "_config.yml",
        config,
        "a.html",
        page("layout: l", "A"),
        "frontis.lock",
        "frontis.lock 1\n" + entry + " sha256=" + SUM);
  }

  private void install(String name) {
    TestSite.in(
        cache,
        "installed/" + name + "-" + SUM.substring(0, 32) + "/_layouts/l.html",
        "[{{ content }}]");
  }

  @Test
  void aLockedGemIsTheThemeWithItsPluginsAndTheLockIsNotPublished() {
    install("paper");
    TestSite site =
        themed(
                "theme: paper\nurl: https://example.org",
                "gem paper version=1 needs=jekyll,jekyll-sitemap")
            .build(options -> options.userCache(cache).safe(true));

    assertThat(site.file("a.html")).isEqualTo("[A]");
    assertThat(site.files()).containsKey("sitemap.xml").doesNotContainKey("frontis.lock");
  }

  @Test
  void aLockedRepositoryIsTheRemoteThemeOnlyAtItsRef() {
    install("tea-paper");
    TestSite site = themed("remote_theme: tea/paper@v1", "github tea/paper ref=v1");
    assertThat(site.build(options -> options.userCache(cache)).file("a.html")).isEqualTo("[A]");

    site.with("_config.yml", "remote_theme: tea/paper@v2")
        .build(options -> options.userCache(cache));

    assertThat(site.result().diagnostics())
        .extracting(Diagnostic::hint)
        .contains("run \"frontis install\"");
  }

  @Test
  void aThemeThatThisMachineLacksNamesTheCure() {
    TestSite site = themed("theme: paper", "gem paper version=1");

    assertThat(site.fail(options -> options.userCache(cache)))
        .containsExactly("_config.yml:1:1: error: paper 1 is not installed on this machine");
    assertThat(site.result().diagnostics().get(0).hint()).isEqualTo("run \"frontis install\"");
  }

  @Test
  void aSafeBuildLooksForNoLockedPlugin() {
    TestSite site = TestSite.in(folder, "a.md", "A", "frontis.lock", "frontis.lock 1\nplugin tea");

    assertThat(site.fail())
        .containsExactly("frontis.lock: error: this release of Frontis has no plugin \"tea\"");
    assertThat(site.build(options -> options.safe(true)).problems()).isEmpty();
  }

  @Test
  void aSiteIsToldWhichPluginsItNeeds() {
    TestSite site =
        TestSite.in(
                folder,
                "frontis.config.yml",
                "images: {widths: [400]}",
                "src/a.adoc",
                "= A",
                "src/b.adoc",
                "= B",
                "src/i.md",
                page("", "I"),
                "src/c.erb",
                "<%= 1 %>")
            .build();

    assertThat(site.result().diagnostics())
        .extracting(problem -> problem.hint().replaceAll(".*plugins add (\\w+).*", "$1"))
        .containsExactlyInAnyOrder("images", "asciidoc", "ruby");
  }
}
