package dev.frontis.sitetests.api;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.frontis.api.git.Git;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.testing.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The git service, on checkouts that the real git made. */
class CheckoutTest {
  @TempDir Path folder;
  private Path main;
  private String day = "2021-02-03";

  @BeforeEach
  void makeCheckout() throws InterruptedException {
    main = folder.resolve("main");
    TestSite.in(
        main,
        "docs/_config.yml",
        "plugins: [jekyll-github-metadata, jekyll-last-modified-at]\ntimezone: UTC",
        "docs/index.html",
        page(
            "",
            "{{ site.github.repository_nwo }} {{ site.github.source.branch }}"
                + " {{ site.github.source.path }} {% last_modified_at %F %}"));
    start(main, "git@github.com:tea/site.git");
  }

  private void start(Path top, String remote) throws InterruptedException {
    git(top, "init", "-b", "trunk");
    git(top, "remote", "add", "origin", remote);
    git(top, "add", ".");
    git(top, "commit", "--allow-empty", "-m", "Start");
  }

  private void git(Path in, String... arguments) throws InterruptedException {
    List<String> all = new ArrayList<>();
    for (String setting : List.of("user.name=T", "user.email=t@example.org", "commit.gpgsign=no")) {
      all.addAll(List.of("-c", setting));
    }
    all.addAll(List.of(arguments));
    ProcessBuilder git = Git.command(in, all);
    git.environment().put("GIT_ALLOW_PROTOCOL", "file");
    git.environment().put("GIT_COMMITTER_DATE", day + "T12:00:00Z");
    try {
      assertThat(git.start().waitFor()).as("git %s", all).isZero();
    } catch (IOException e) {
      abort("git is not installed");
    }
  }

  private static String shown(Path top) {
    return TestSite.in(top.resolve("docs")).build().file("index.html");
  }

  @Test
  void aLinkedWorkTreeHasTheRemoteOfItsRepositoryAndItsOwnBranch() throws InterruptedException {
    git(main, "worktree", "add", "-b", "next", "../linked");

    assertThat(shown(main)).isEqualTo("tea/site trunk /docs 2021-02-03");
    assertThat(shown(folder.resolve("linked"))).isEqualTo("tea/site next /docs 2021-02-03");
  }

  @Test
  void aSubmoduleHasItsOwnRemote() throws IOException, InterruptedException {
    Path parent = Files.createDirectory(folder.resolve("parent"));
    start(parent, "https://github.com/tea/parent");
    git(parent, "submodule", "add", main.toString(), "inner");
    git(parent.resolve("inner"), "remote", "set-url", "origin", "https://github.com/tea/inner.git");

    assertThat(shown(parent.resolve("inner"))).isEqualTo("tea/inner trunk /docs 2021-02-03");
  }

  @Test
  void aLinkedWorkTreeIgnoresWhatItsRepositoryExcludes() throws InterruptedException {
    git(main, "worktree", "add", "-b", "next", "../linked");
    TestSite.in(main, ".git/info/exclude", "private.md");
    TestSite notes = TestSite.in(folder.resolve("linked/notes"), "a.md", "A", "private.md", "P");

    assertThat(notes.build().files().keySet())
        .contains("a/index.html")
        .noneMatch(path -> path.contains("private"));
  }

  @Test
  void lastModifiedAtCountsAnEditThatAMergeMade() throws IOException, InterruptedException {
    main = main.resolve("docs");
    start(main, "git@github.com:tea/docs.git");
    git(main, "checkout", "-b", "side");
    git(main, "commit", "--allow-empty", "-m", "Side");
    git(main, "checkout", "trunk");
    git(main, "merge", "--no-ff", "--no-commit", "side");
    Path index = main.resolve("index.html");
    Files.writeString(index, Files.readString(index) + "!");
    day = "2022-04-05";
    git(main, "commit", "-am", "Merge");

    assertThat(shown(main.getParent())).endsWith(" 2022-04-05!");
  }

  @Test
  void aSafeBuildDoesNotAskGitForLastModifiedAt() {
    Frontis.build(BuildOptions.builder(main.resolve("docs")).safe(true).build());

    assertThat(main.resolve("docs/_site/index.html"))
        .content()
        .startsWith("tea/site")
        .doesNotContain(day);
  }

  @Test
  void gitRunsNoMonitorAndReachesNoRemote() throws IOException, InterruptedException {
    git(main, "config", "core.fsmonitor", "touch ran #");
    git(main, "config", "protocol.file.allow", "always");
    List<String> files = new ArrayList<>();

    assertThat(Git.read(main, List.of("ls-files", "-z"), files::add)).isTrue();
    assertThat(files).containsExactly("docs/_config.yml", "docs/index.html");
    assertThat(main.resolve("ran")).doesNotExist();
    assertThat(Git.read(main, List.of("ls-remote", main.toString()), field -> true)).isFalse();
  }
}
