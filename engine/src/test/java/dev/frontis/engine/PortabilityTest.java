package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a build and a check say of a site that would not work once it is somewhere else. */
class PortabilityTest {
  @TempDir Path folder;

  private List<String> build(String... permalinks) {
    TestSite site = TestSite.in(folder, "frontis.config.yml", "title: Tea");
    for (int i = 0; i < permalinks.length; i++) {
      site.with("src/" + i + ".md", page("permalink: '" + permalinks[i] + "'", "x"));
    }
    return site.build().problems().stream()
        .map(it -> it.lines().findFirst().orElseThrow())
        .toList();
  }

  @Test
  void aBuildWarnsOnceOfOutputsThatDifferOnlyInCase() {
    assertThat(build("/About/", "/about/", "/about/us/"))
        .containsExactly(
            "src/1.md:2:1: warning: \"/about\" differs only in case from \"/About\", which src/0.md writes");
  }

  @Test
  void aBuildWarnsOfOutputsThatDifferOnlyInUnicodeForm() {
    assertThat(build("/caf\u00e9/", "/cafe\u0301/"))
        .singleElement()
        .asString()
        .contains("warning", "how its accents are encoded");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/aux/", "/a/NUL.tar.gz", "/com1.html", "/a*b/", "/a|b/", "/etc./"})
  void aBuildWarnsOfANameThatWindowsCannotHold(String permalink) {
    assertThat(build(permalink))
        .singleElement()
        .asString()
        .startsWith("src/0.md:2:1: warning: Windows cannot hold");
  }

  @Test
  void namesThatOnlyLookReservedPass() {
    assertThat(build("/auxiliary/", "/com10/", "/a.con/", "/a b/")).isEmpty();
  }

  @Test
  void aCheckFollowsTheAddressesThatABuildResolves() {
    TestSite.in(
        folder,
        "guide.md",
        """
        <video poster='m/a.png'><source src=m/a.png></video><q cite="m/a.png">a</q>
        <q cite="m/b.png">b</q><form action="/find"></form><form method="post" action="/api"></form>
        """,
        "m/a.png",
        "x");
    assertThat(Frontis.check(BuildOptions.builder(folder).build()).diagnostics())
        .map(Diagnostic::message)
        .containsExactly(
            "broken link: the site has no \"m/b.png\"", "broken link: the site has no \"/find\"");
  }
}
