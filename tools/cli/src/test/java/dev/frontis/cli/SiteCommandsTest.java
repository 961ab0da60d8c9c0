package dev.frontis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What {@code new}, {@code build}, {@code check} and {@code clean} print, and how options reach the
 * engine.
 */
class SiteCommandsTest {
  @TempDir Path site;

  private void write(String name, String text) throws IOException {
    Path file = site.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  @Test
  void newSiteBuildsWithoutAWarningAndCleansAway() throws IOException {
    Files.createDirectory(site.resolve(".git"));
    assertThat(Cli.run("new", site).status()).isZero();
    assertThat(site.resolve(".gitignore")).content().contains("output");

    Cli built = Cli.run("build", "--strict", site);
    assertThat(built.out()).isEmpty();
    assertThat(built.err())
        .matches(
            "Built \\d+ pages and \\d+ static files into .* in [\\d.]+ s \\(\\d+ written\\).\n");
    assertThat(Cli.run("build", "-q", site)).isEqualTo(new Cli(0, "", ""));

    write("output/CNAME", "example.org");
    assertThat(Cli.run("clean", site).err()).startsWith("Removed ");
    assertThat(site.resolve("output").toFile().list()).containsExactly("CNAME");
  }

  @Test
  void newTouchesNothingThatIsThere() throws IOException {
    write("notes.txt", "mine");
    Cli inFolder = Cli.run("new", site);
    assertThat(inFolder.status()).isOne();
    assertThat(inFolder.err()).contains("this folder is not empty");
    assertThat(Cli.run("new", site.resolve("notes.txt")).err()).contains("this is not a folder");
    assertThat(site.toFile().list()).containsExactly("notes.txt");
    assertThat(site.resolve("notes.txt")).hasContent("mine");
  }

  @Test
  void everyBrokenFileIsReportedAndNothingIsWritten() throws IOException {
    write("a.md", "---\ntitle: [\n---\n");
    write("b.md", "---\ntitle: B\n---\n{% if %}\n");
    Cli run = Cli.run("build", site);
    assertThat(run.status()).isOne();
    assertThat(run.err())
        .contains("a.md:", "b.md:4:", "4 | {% if %}")
        .doesNotContain("Exception")
        .endsWith("Build failed: 2 errors.\n");
    assertThat(site.resolve("output")).doesNotExist();
  }

  @Test
  void optionsOverrideTheConfig() throws IOException {
    write("_config.yml", "baseurl: /old\nword: first\n");
    write("more.yml", "word: second\n");
    write("_drafts/draft.md", "---\n---\n");
    write("_posts/2999-01-01-later.md", "---\n---\n");
    write(
        "index.html",
        "---\n---\n{{ site.baseurl }} {{ site.word }} {{ jekyll.environment }} {{ site.posts.size }}");
    Map<String, String> environment = Map.of("JEKYLL_ENV", "staging");
    Cli.withEnvironment(environment, "build", site);
    assertThat(site.resolve("_site/index.html")).hasContent("/old first staging 0");

    Cli.withEnvironment(
        environment,
        "build",
        site,
        "-d",
        site.resolve("_public"),
        "--config=_config.yml,more.yml",
        "--baseurl=/new",
        "--env=production",
        "--drafts",
        "--future");
    assertThat(site.resolve("_public/index.html")).hasContent("/new second production 2");
  }

  @Test
  void checkReportsInEachFormatAndFails() throws IOException {
    write("index.md", "# Home\n\n[Gone](/gone/)\n");
    Cli text = Cli.run("check", site);
    assertThat(text.out()).isEmpty();
    assertThat(text.err()).contains("index.md:3:").endsWith("Check failed: 1 error.\n");
    Cli json = Cli.run("check", site, "--format", "json");
    assertThat(json.out()).startsWith("[").contains("\"line\": 3");
    Cli github = Cli.run("check", site, "--format", "github");
    assertThat(github.out()).startsWith("::error file=").contains(",line=3").hasLineCount(1);
    assertThat(new int[] {text.status(), json.status(), github.status()}).containsOnly(1);

    write("gone.md", "# Back\n");
    assertThat(Cli.run("check", site, "--format", "json", "-q")).isEqualTo(new Cli(0, "[]\n", ""));
    assertThat(site.resolve("output")).doesNotExist();
  }

  @Test
  void profileGoesToStandardOutput() throws IOException {
    write("index.md", "# Hello\n");
    write("sum.md", "---\n---\n{{ 1 | plus: 1 }}\n");
    assertThat(Cli.run("build", "--profile", site).out())
        .contains("calls  step", " render\n", "calls  template", "sum.md\n", " markdown\n");
  }

  @Test
  void missingSiteIsBadInputAndAMistypedWordIsWrongUsage() {
    assertThat(Cli.run("build", site.resolve("nowhere")).status()).isOne();
    Cli command = Cli.run("biuld");
    assertThat(command.status()).isEqualTo(2);
    assertThat(command.err()).contains("Unknown command: 'biuld'", "build");
    assertThat(Cli.run("build", "--drafs").err()).contains("did you mean --drafts");
    assertThat(Cli.run().status()).isEqualTo(2);
  }

  @Test
  void launchersTrainingRunSucceeds() throws IOException {
    assertThat(Training.train(site)).isTrue();
  }
}
