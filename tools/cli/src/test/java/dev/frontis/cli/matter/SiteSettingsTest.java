package dev.frontis.cli.matter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteSettingsTest {
  @TempDir Path top;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(top.resolve(name).getParent());
    return Files.writeString(top.resolve(name), text, ISO_8859_1);
  }

  @Test
  void readsAndEditsWithTheSitesCommentSyntaxAndEncoding() throws IOException {
    write("frontis.config.yml", "encoding: latin1\nloaders: {comments: {tea: {prefix: '!!'}}}");
    Path file = write("src/deep/a.tea", "!! ---\n!! title: Thé\n!! ---\nBody");
    assertThat(Cli.run("matter", "get", "title", file).out()).isEqualTo("Thé\n");
    assertThat(Cli.run("matter", "set", "a", "1", top).status()).isZero();
    assertThat(file).content(ISO_8859_1).contains("!! title: Thé\n!! a: 1\n");
    assertThat(Cli.run("matter", "get", "title", file, "--no-site").status()).isOne();
    assertThat(top.resolve(".frontis")).doesNotExist();
  }

  @Test
  void eachFileGoesByItsOwnSiteEvenIfTheThemeIsMissing() throws IOException {
    write("jekyll/_config.yml", "theme: not-installed");
    write("jekyll/a.md", "---\ndraft: no\n---\n");
    write("own/frontis.config.yml", "loaders: {disable: [toml]}");
    Path own = write("own/a.md", "---\ndraft: no\n---\n");
    write("own/b.md", "+++\ndraft = 1\n+++\n");
    Cli run = Cli.run("matter", "get", "draft", top);
    assertThat(run.out().replace(top.toString(), ""))
        .isEqualTo("/jekyll/a.md\tfalse\n/own/a.md\tno\n");
    assertThat(Cli.run("matter", "get", "draft", own, "--yaml11").out()).isEqualTo("false\n");
  }

  @Test
  void aBrokenConfigIsNamedOnceAndTheDefaultsApply() throws IOException {
    write("frontis.config.yml", "loaders: [");
    write("a.md", "---\nk: 1\n---\n");
    write("more/b.md", "---\nk: 2\n---\n");
    Cli run = Cli.run("matter", "get", "k", top);
    assertThat(run.status()).isZero();
    assertThat(run.out().lines()).hasSize(2);
    assertThat(run.err()).containsOnlyOnce("frontis.config.yml:1:").contains("are not used");
  }
}
