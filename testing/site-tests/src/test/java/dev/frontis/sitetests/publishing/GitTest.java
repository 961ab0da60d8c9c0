package dev.frontis.sitetests.publishing;

import static dev.frontis.engine.testing.TestSite.page;
import static dev.frontis.sitetests.publishing.Published.html;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.frontis.engine.testing.TestSite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GitTest {
  private static final String ORIGIN = "https://github.com/tea/pot";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "git@github.com:tea/pot.git, https://github.com/tea/pot/edit/trunk/docs/a%20b.md",
    "git@github.com-work:tea/pot, https://github.com/tea/pot/edit/trunk/docs/a%20b.md",
    "https://me:s@cret@github.com/tea/pot/, https://github.com/tea/pot/edit/trunk/docs/a%20b.md",
    "ssh://git@gitlab.example.org:22/a/b/c.git, https://gitlab.example.org/a/b/c/-/edit/trunk/docs/a%20b.md",
    "https://bitbucket.org/tea/pot.git, https://bitbucket.org/tea/pot/src/trunk/docs/a%20b.md?mode=edit",
    "https://codeberg.org/tea/pot.git, https://codeberg.org/tea/pot/_edit/trunk/docs/a%20b.md",
    "https://unknown.example.org/tea/pot.git, ''",
    "/srv/github/pot.git, ''",
    "../pot, ''"
  })
  void theRemoteSaysWhereToEdit(String remote, String edit) {
    TestSite.in(
        folder,
        ".git/HEAD",
        "ref: refs/heads/trunk\n",
        ".git/config",
        "[remote \"fork\"]\n\turl = x\n[remote \"origin\"]\n\turl = " + remote + "\n");
    TestSite site = strictly(TestSite.in(folder.resolve("docs"), "a b.md", "A"));
    assertThat(html(site, "a b/index.html").select(".edit").attr("href")).isEqualTo(edit);
    assertThat(html(site, "404.html").select(".source")).isEmpty();
    assertThat(site.files().values()).noneMatch(text -> text.contains("cret"));
  }

  @Test
  void theConfigCanNameTheRepositoryOrThePattern() {
    String[] pages = {"a.md", "A", "b.md", page("edit: false", "B")};
    TestSite named =
        Published.build(
            folder.resolve("named"), "git: {url: 'https://example.org/p', branch: v2}", pages);
    assertThat(html(named, "a/index.html").select(".edit").attr("href"))
        .isEqualTo("https://example.org/p/edit/v2/a.md");
    assertThat(html(named, "b/index.html").select(".source")).isEmpty();
    TestSite patterned =
        Published.build(folder.resolve("own"), "git: {edit: 'https://e.org/?f={path}'}", pages);
    assertThat(html(patterned, "a/index.html").select(".edit").attr("href"))
        .isEqualTo("https://e.org/?f=a.md");
    TestSite off = Published.build(folder.resolve("off"), "repository: a/b\ngit: false", pages);
    assertThat(html(off, "a/index.html").select(".source")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"url, 'javascript:alert(1)'", "url, tea/pot", "edit, https://example.org/"})
  void aSettingThatCannotWorkFailsAtItsLine(String key, String value) {
    assertThat(Published.site(folder, "git:\n  " + key + ": " + value, "a.md", "A").fail())
        .singleElement()
        .asString()
        .contains("frontis.config.yml:6", "git." + key);
  }

  @Test
  void eachPageHasTheDateOfItsLastCommit() throws Exception {
    Path top = folder.resolve("top");
    String own = page("last_modified_at: 2019-09-09", "C");
    TestSite site = TestSite.in(top.resolve("docs"), "a.md", "A", "thé.md", "B", "c.md", own);
    git(top, "2020-01-02", "init");
    commit(top, "2020-01-02");
    site.with("a.md", "Again");
    commit(top, "2021-03-04");
    strictly(site.with("new.md", "New"));
    assertThat(List.of("a", "thé", "c", "new"))
        .map(name -> html(site, name + "/index.html").select(".source time").text())
        .containsExactly("4 March 2021", "2 January 2020", "9 September 2019", "");

    commit(top, "2022-05-06");
    assertThat(html(strictly(site), "new/index.html").select("time").text())
        .isEqualTo("6 May 2022");

    git(folder, "2022-05-06", "clone", "--depth=2", top.toUri().toString(), "shallow");
    TestSite shallow = strictly(TestSite.in(folder.resolve("shallow/docs")));
    assertThat(List.of("new", "thé"))
        .map(name -> html(shallow, name + "/index.html").select("time").text())
        .containsExactly("6 May 2022", "");
  }

  @Test
  void aLinkToAFileThatIsNotPublishedLeadsToTheRepository() throws Exception {
    TestSite.in(folder, "core/Pot & Lid.java", "", "LICENSE", "", ".gitignore", "secret.txt");
    TestSite site =
        TestSite.in(
            folder.resolve("docs"),
            "a.md",
            """
            [1](<../core/Pot & Lid.java#L3>) [2](../lib) [3](/LICENSE) <a href='../LICENSE'>4</a>
            [5](core/b.md) [6](/core/) [7](../secret.txt) [8](gone.java) [9](../../up) [10](/)

            `<a href="../LICENSE">`
            """,
            "core/b.md",
            "B");
    TestSite.in(folder, "secret.txt", "", "lib/Cup.java", "");
    git(folder, "2020-01-02", "init", "--initial-branch=main");
    git(folder, "2020-01-02", "remote", "add", "origin", ORIGIN);
    commit(folder, "2020-01-02");
    assertThat(html(strictly(site), "a/index.html").select(".prose a").eachAttr("href"))
        .containsExactly(
            ORIGIN + "/blob/main/core/Pot%20&%20Lid.java#L3",
            ORIGIN + "/tree/main/lib",
            ORIGIN + "/blob/main/LICENSE",
            ORIGIN + "/blob/main/LICENSE",
            "/core/b/",
            "/core/",
            "../secret.txt",
            "gone.java",
            "../../up",
            "/");
    assertThat(html(site, "a/index.html").select("code").text()).contains("\"../LICENSE\"");
  }

  @Test
  void theRootOfARepositoryPublishesNoCode() throws Exception {
    TestSite site =
        TestSite.in(
            folder,
            "frontis.config.yml",
            "include: [samples]",
            "README.md",
            "[1](core/Pot.java#L2) [2](pom.xml) [3](samples/Pot.java) [4](api.yaml)",
            "core/Pot.java",
            "",
            "pom.xml",
            "",
            "samples/Pot.java",
            "",
            "api.yaml",
            "",
            "e2e/helpers/login.js",
            "",
            "web/a.spec.js",
            "");
    git(folder, "2020-01-02", "init", "--initial-branch=main");
    git(folder, "2020-01-02", "remote", "add", "origin", ORIGIN);
    commit(folder, "2020-01-02");
    assertThat(html(strictly(site), "index.html").select(".prose a").eachAttr("href"))
        .containsExactly(
            ORIGIN + "/blob/main/core/Pot.java#L2",
            ORIGIN + "/blob/main/pom.xml",
            "/samples/Pot.java",
            "/api.yaml");
    assertThat(site.files())
        .containsKeys("samples/Pot.java", "api.yaml")
        .doesNotContainKeys("core/Pot.java", "pom.xml", "e2e/helpers/login.js", "web/a.spec.js");
  }

  private static TestSite strictly(TestSite site) {
    return site.build(options -> options.strict(true));
  }

  private static void commit(Path top, String day) throws Exception {
    git(top, day, "add", "--all");
    git(top, day, "commit", "--message=Change");
  }

  private static void git(Path in, String day, String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(List.of("git", "-c", "user.name=T", "-c", "user.email=t@example.org"));
    command.addAll(List.of("-c", "commit.gpgsign=false"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(in.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder.environment().put("GIT_COMMITTER_DATE", day + "T12:00:00Z");
    Process git;
    try {
      git = builder.redirectErrorStream(true).start();
    } catch (IOException e) {
      if (Boolean.getBoolean("frontis.noSkips")) {
        throw e;
      }
      git = abort("git is not on the PATH");
    }
    String said = new String(git.getInputStream().readAllBytes(), UTF_8);
    assertThat(git.waitFor()).as(said).isZero();
  }
}
