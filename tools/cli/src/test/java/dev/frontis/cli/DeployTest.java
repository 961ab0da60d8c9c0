package dev.frontis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DeployTest {
  private static final String CONFIG = "url: https://example.org\nbase_path: /tea\nfeed: false\n";
  private static final String PAGE =
      "---\n---\n<html><head>{% seo %}</head>{{ '/a.css' | relative_url }} {{ frontis.environment }}</html>";

  @TempDir Path work;
  private Clone site;

  @BeforeEach
  void makeSite() throws IOException {
    site = Clone.init(work.resolve("site"));
    site.write("frontis.config.yml", CONFIG).write("src/index.html", PAGE).commit();
  }

  private Clone addRemote() {
    Clone remote = site.cloneAs("remote.git", "--bare");
    site.git("remote", "add", "origin", remote.folder().toString());
    return remote;
  }

  private List<Path> workingTree() throws IOException {
    try (Stream<Path> all = Files.walk(site.folder())) {
      return all.filter(it -> !it.startsWith(site.folder().resolve(".git"))).sorted().toList();
    }
  }

  private static void hook(Path gitFolder, String name, String script) throws IOException {
    Path file = Files.createDirectories(gitFolder.resolve("hooks")).resolve(name);
    assertThat(Files.writeString(file, "#!/bin/sh\n" + script).toFile().setExecutable(true))
        .isTrue();
  }

  @Test
  void versionsAreAddedBesideAllThatIsThereAndTheCheckoutIsLeftAlone() throws IOException {
    site.plant("CNAME", "tea.example.org");
    Clone remote = addRemote();
    site.write("src/größe '1'.txt", "a\r\nb").git("add", "-A");
    site.write(".gitattributes", "* text=auto\n");
    List<Path> files = workingTree();
    byte[] index = Files.readAllBytes(site.folder().resolve(".git/index"));

    site.deploy("--as 1.9 --alias latest --title Old --property hidden=true --property note=é");
    String old = site.id("gh-pages:1.9");
    assertThat(site.deploy("--as 1.10 --alias latest --set-default latest").err())
        .contains("Moved latest from 1.9 to 1.10.");

    assertThat(site.names(""))
        .containsExactly(
            ".nojekyll", "1.10", "1.9", "CNAME", "index.html", "latest", "versions.json");
    assertThat(site.id("gh-pages:1.9")).isEqualTo(old);
    assertThat(site.git("ls-tree", "gh-pages", "latest")).startsWith("120000");
    assertThat(site.published("latest")).isEqualTo("1.10");
    assertThat(site.published("index.html")).contains("url=latest/");
    assertThat(site.published("1.10/index.html"))
        .contains("/tea/1.10/a.css production", "src=\"assets/version-switch.js");
    assertThat(site.published("1.10/größe '1'.txt")).isEqualTo("a\r\nb");
    assertThat(site.published("versions.json"))
        .isEqualToIgnoringWhitespace(
            """
            [{"version": "1.10", "title": "1.10", "aliases": ["latest"]},
             {"version": "1.9", "title": "Old", "aliases": [],
              "properties": {"hidden": true, "note": "\\u00e9"}}]""");
    assertThat(site.deploy("--list").out()).isEqualTo("1.10 [latest]\n\"Old\" (1.9)\n");
    assertThat(workingTree()).isEqualTo(files);
    assertThat(site.folder().resolve(".git/index")).hasBinaryContent(index);
    assertThat(remote.names("")).containsExactly("CNAME");

    String tip = site.id("gh-pages");
    assertThat(site.deploy("--as 1.10").err()).contains("Nothing changed");
    assertThat(site.id("gh-pages")).isEqualTo(tip);
    assertThat(site.deploy("--delete 1.10").err()).contains("The default, latest, is gone");
    assertThat(site.names(""))
        .containsExactly(".nojekyll", "1.9", "CNAME", "index.html", "versions.json");
  }

  @Test
  void canonicalLinksLeadToTheNewestVersionThatHasThePage() throws IOException {
    site.deploy("--as 2.0 --alias latest");
    site.write("src/gone.html", PAGE).deploy("--as 1.0");

    String canonical = "rel=\"canonical\" href=\"https://example.org/tea/";
    assertThat(site.published("2.0/index.html")).contains(canonical + "latest/\"");
    assertThat(site.published("1.0/index.html")).contains(canonical + "latest/\"");
    assertThat(site.published("1.0/gone/index.html")).contains(canonical + "1.0/gone/\"");
  }

  @Test
  void anAliasMayBeACopyOrRedirectsUnderAPrefix() throws IOException {
    site.write("src/a&b.html", "<p>Static</p>").write("src/CNAME", "tea.example.org");
    site.deploy("--as 1.0 --alias stable --alias-type copy --prefix docs/v");
    site.deploy("--as stable --alias old --alias-type redirect --prefix docs/v --no-build");

    assertThat(site.names("")).containsExactly(".nojekyll", "CNAME", "docs");
    assertThat(site.id("gh-pages:docs/v/stable")).isEqualTo(site.id("gh-pages:docs/v/1.0"));
    assertThat(site.published("docs/v/1.0/index.html")).contains("/tea/docs/v/1.0/a.css");
    assertThat(site.names("docs/v/old")).containsExactly("a&b.html", "index.html");
    assertThat(site.published("docs/v/old/index.html")).contains("url=../1.0/\"");
    assertThat(site.published("docs/v/old/a&b.html")).contains("url=../1.0/a%26b.html\"");
    assertThat(site.refusal()).contains("holds versions, listed in docs/v/versions.json");
  }

  @Test
  void oneSiteReplacesAllButTheDomainAndNeverVersionsUnasked() throws IOException {
    site.plant("CNAME", "tea.example.org");
    site.plant("stale.html", "Stale");
    site.deploy("");
    assertThat(site.names("")).contains(".nojekyll", "CNAME").doesNotContain("stale.html");
    assertThat(site.published("index.html")).contains("/tea/a.css").doesNotContain("version");

    site.deploy("--as 1.0");
    assertThat(site.refusal()).contains("--as VERSION", "--replace");
    site.deploy("--replace");
    assertThat(site.names("")).contains("CNAME").doesNotContain("1.0", "versions.json");
  }

  @Test
  void mistakesMoveNoBranch() throws IOException {
    site.deploy("--as 1.0 --alias latest");
    site.plant("api/index.html", "Published by another tool");
    for (String name :
        List.of(
            "..",
            "../x",
            "a\\b",
            "",
            ".git",
            "cname",
            "versions.json",
            "-x",
            "a\nb",
            "<b>",
            "nul")) {
      assertThat(site.refusal("--as=" + name)).contains("cannot be the name of a version");
    }
    assertThat(site.refusal("--as=2", "--alias=CNAME")).contains("cannot be the name of an alias");
    assertThat(site.refusal("--as=2", "--prefix=../x")).contains("a folder of the prefix");
    assertThat(site.refusal("--as=2", "--branch=a..b")).contains("name of a branch");
    assertThat(site.refusal("--as=2", "--push")).contains("no remote \"origin\"");
    assertThat(site.refusal("--as=latest")).contains("is an alias of 1.0");
    assertThat(site.refusal("--as=Latest")).contains("would be one folder");
    assertThat(site.refusal("--as=2", "--alias=1.0")).contains("is a version");
    assertThat(site.refusal("--as=api")).contains("does not list");
    assertThat(site.refusal("--delete=api")).contains("it has 1.0, latest");
    assertThat(site.refusal("--set-default=2")).contains("no version or alias \"2\"");
    assertThat(site.refusal("--branch=main")).contains("is checked out");
    assertThat(site.tryDeploy("--alias=latest").status()).isEqualTo(2);

    site.git("switch", "-q", "--detach");
    assertThat(site.refusal("--branch=main")).contains("holds the sources");
    site.plant("versions.json", "[{\"version\": ");
    assertThat(site.refusal("--as=2")).contains("versions.json:1:", "mend it");
    assertThat(site.refusal()).contains("holds versions");
    site.write("src/index.html", "---\n---\n{% if %}");
    assertThat(site.refusal("--branch=other")).contains("index.html:3", "nothing was deployed");
    site.git("worktree", "add", "-q", work.resolve("pages").toString(), "gh-pages");
    assertThat(site.refusal("--as=2")).contains("is checked out in", "pages");
  }

  @Test
  void everyKindOfCloneBuildsOnWhatTheRemoteHas() {
    Clone remote = addRemote();
    site.deploy("--as 1 --push");
    Clone full = remote.cloneAs("full");
    Clone shallow = remote.cloneAs("shallow", "--depth=1");
    assertThat(remote.cloneAs("single", "--single-branch").deploy("--list").out()).isEqualTo("1\n");

    shallow.deploy("--as 2");
    shallow.deploy("--as 3 --push");
    full.deploy("--as 4 --push");
    shallow.deploy("--as 5 --push");
    assertThat(remote.names("")).contains("1", "2", "3", "4", "5");

    site.deploy("--as 6");
    assertThat(site.refusal("--as=7", "--push")).contains("each have commits that the other lacks");
    assertThat(remote.id("gh-pages")).isEqualTo(shallow.id("gh-pages"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPushThatIsOvertakenIsMadeAgainAndOneThatIsRefusedChangesNothing() throws IOException {
    Clone remote = addRemote();
    site.deploy("--as 1 --push");
    Clone rival = remote.cloneAs("rival");
    rival.deploy("--as 2");
    hook(site.folder().resolve(".git"), "pre-push", "git -C ../rival push -q origin gh-pages\n");

    site.deploy("--as 3 --push");
    assertThat(remote.id("gh-pages~1")).isEqualTo(rival.id("gh-pages"));
    assertThat(site.deploy("--list").out()).isEqualTo("3\n2\n1\n");

    Files.delete(site.folder().resolve(".git/hooks/pre-push"));
    hook(remote.folder(), "pre-receive", "echo Protected; exit 1\n");
    assertThat(site.refusal("--as=4", "--push")).contains("refused the push", "Protected");
  }

  @Test
  void aCommitMadeDuringTheBuildIsKept() throws IOException {
    site.deploy("--as 1");
    site.deploy("--as 2");
    String later = site.id("gh-pages");
    site.git("branch", "-f", "gh-pages", "gh-pages~1");
    site.write(
        "plugins/Rival.java",
        """
        import dev.frontis.api.site.*;
        public class Rival implements WriteHook {
          public String name() { return "rival"; }
          public void afterWrite(java.nio.file.Path to, java.util.List<String> files, Context context) {
            try {
              new ProcessBuilder("git", "branch", "-f", "gh-pages", "%s")
                  .directory(context.siteFolder().toFile()).start().waitFor();
            } catch (Exception e) { throw new IllegalStateException(e); }
          }
        }
        """
            .formatted(later));

    site.deploy("--as 3");
    assertThat(site.id("gh-pages~1")).isEqualTo(later);
    assertThat(site.names("")).contains("1", "2", "3");
  }

  @Test
  void theCommandOfASitesPluginWins() throws IOException {
    site.write(
        "plugins/Own.java",
        """
        import dev.frontis.api.site.*;
        public class Own implements Command {
          public String name() { return "deploy"; }
          public String description() { return "Ours."; }
          public int run(java.util.List<String> arguments, java.io.PrintWriter out, Context context) {
            out.print("Ours " + arguments);
            return 0;
          }
        }
        """);

    assertThat(site.deploy("--push").out()).isEqualTo("Ours [--push]");
    assertThat(site.git("branch", "--list", "gh-pages")).isEmpty();
  }
}
