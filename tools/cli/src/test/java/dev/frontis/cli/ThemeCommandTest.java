package dev.frontis.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThemeCommandTest {
  @TempDir Path site;
  @TempDir Path elsewhere;

  private static void write(Path folder, String... pathsAndTexts) throws IOException {
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      Path file = folder.resolve(pathsAndTexts[i]);
      Files.createDirectories(file.getParent());
      Files.writeString(file, pathsAndTexts[i + 1]);
    }
  }

  private static Map<String, String> read(Path folder) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        texts.put(
            Names.of(folder.relativize(file)), new String(Files.readAllBytes(file), ISO_8859_1));
      }
    }
    return texts;
  }

  private void builtIn() throws IOException {
    write(site, "frontis.config.yml", "theme: frontis", "src/index.md", "# Tea");
  }

  private Map<String, String> built(String name) throws IOException {
    Cli build = Cli.run("build", site, "-d", elsewhere.resolve(name));
    assertThat(build.status()).as(build.err()).isZero();
    return read(elsewhere.resolve(name));
  }

  @ParameterizedTest
  @CsvSource({
    "frontis.config.yml, theme: frontis, src/a.md, src/_components",
    "mkdocs.yml, site_name: Tea, docs/index.md, docs/.theme/_components",
    "README.md, # Tea, a.md, _components",
    "src/index.md, # Tea, src/a.md, src/_components"
  })
  void aCopyOfEveryPartChangesNothingUntilItIsEdited(
      String config, String text, String page, String components) throws IOException {
    write(site, config, text, page, "# A");
    Map<String, String> before = built("before");
    Stream<String> free =
        Cli.run("theme", "list", site).out().lines().filter(it -> !it.contains(" "));
    for (String top : free.map(path -> path.split("/", -1)[0]).distinct().toList()) {
      assertThat(Cli.run("theme", "copy", top, site).status()).as(top).isZero();
    }
    assertThat(built("after")).isEqualTo(before);

    Files.writeString(site.resolve(components + "/theme/footer.liquid"), "<p>Mine</p>");
    assertThat(built("edited").get("index.html")).contains("<p>Mine</p>");
  }

  @Test
  void noFileIsReplacedOrShadowed() throws IOException {
    builtIn();
    write(site, "src/_components/theme/header.liquid", "Mine", "src/_layouts/post.html", "Mine");
    assertThat(Cli.run("theme", "copy", "header", site))
        .satisfies(
            it -> assertThat(it.status()).isOne(),
            it -> assertThat(it.err()).contains("already has"));
    assertThat(Cli.run("theme", "copy", "post", site).err()).contains("post.html: error");
    assertThat(Cli.run("theme", "copy", "_components", site).out())
        .contains("footer.liquid")
        .doesNotContain("header");
    assertThat(site.resolve("src/_components/theme/header.liquid")).hasContent("Mine");
  }

  @Test
  void aMissingOrMistakenNameListsTheParts() throws IOException {
    builtIn();
    Cli mistaken = Cli.run("theme", "copy", "heeder", site);
    assertThat(mistaken.status()).isOne();
    assertThat(mistaken.err()).contains("did you mean \"header\"?", "_layouts/page.liquid");
    assertThat(Cli.run("theme", "copy", "", site).status()).isEqualTo(2);
    assertThat(Cli.run("theme", "copy", "../../secret", site).status()).isOne();
    assertThat(Cli.run("theme", "copy", "theme", site).err())
        .contains("assets/theme.css, assets/theme.js");
    assertThat(read(site)).containsOnlyKeys("frontis.config.yml", "src/index.md");
  }

  @ParameterizedTest
  @CsvSource({
    "theme: paper, _themes/paper",
    "remote_theme: owner/paper@v1, _themes/paper",
    "theme: paper, vendor/bundle/ruby/3.1.0/gems/paper-1.0.0"
  })
  void anyThemeGivesItsPartsToTheSitesOwnFolders(String config, String place) throws IOException {
    write(site, "_config.yml", config + "\nincludes_dir: parts");
    write(site.resolve(place), "_includes/nav.html", "Theirs", "README.md", "No part");
    assertThat(Cli.run("theme", "list", site).out()).isEqualTo("_includes/nav.html\n");
    assertThat(Cli.run("theme", "copy", "nav", site).status()).isZero();
    assertThat(site.resolve("parts/nav.html")).hasContent("Theirs");
  }

  @Test
  void aSiteWithNoThemeIsToldSo() throws IOException {
    write(site, "frontis.config.yml", "title: Tea", "src/index.md", "");
    assertThat(Cli.run("theme", "copy", "header", site).err()).contains("has no theme");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void nothingIsWrittenThroughALinkThatLeavesTheSite() throws IOException {
    builtIn();
    Files.createSymbolicLink(site.resolve("src/_components"), elsewhere);
    assertThat(Cli.run("theme", "copy", "header", site).status()).isOne();
    assertThat(elsewhere).isEmptyDirectory();
  }
}
