package dev.frontis.cli.matter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditCommandsTest {
  private static final String PAGE = "---\ntitle: A # why\n---\nBody\n";

  @TempDir private Path folder;

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void walksFoldersAndTouchesOnlyFilesWithFrontMatter() throws IOException {
    Path yaml = file("a.md", PAGE);
    Path toml = file("deep/b.py", "# +++\n# +++\n");
    Map<Path, String> others = new HashMap<>();
    for (String name : List.of(".git/c.md", "node_modules/d.md", "documents.yml")) {
      others.put(file(name, PAGE), PAGE);
    }
    others.put(file("README.md", "Text\n"), "Text\n");

    Cli set = Cli.run("matter", "set", "tags", "[x, 2]", folder, yaml);

    assertThat(set).isEqualTo(new Cli(0, "", "Changed 2 of 2 files.\n"));
    assertThat(yaml).hasContent("---\ntitle: A # why\ntags:\n  - x\n  - 2\n---\nBody\n");
    assertThat(toml).hasContent("# +++\n# tags = [\"x\", 2]\n# +++\n");
    others.forEach((other, text) -> assertThat(other).hasContent(text));

    assertThat(Cli.run("matter", "unset", "tags", folder).status()).isZero();
    assertThat(yaml).hasContent(PAGE);
  }

  @Test
  void ifOneFileCannotBeChangedNoneIsAndEachIsReported() throws IOException {
    Path sound = file("a.md", PAGE);
    file("b.md", "---\ntitle: a: b\n---\n");
    file("c.md", "+++\n+++\n");

    Cli run = Cli.run("matter", "set", "note", "null", folder, folder.resolve("gone.md"));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .contains("b.md:2:", "TOML cannot hold \"note\"", "gone.md: error: no such file")
        .endsWith("No file was changed.\n");
    assertThat(sound).hasContent(PAGE);
  }

  @Test
  void anEmptyNameIsNotTheCurrentFolder() {
    Cli run = Cli.run("matter", "set", "a", "1", "", "--dry-run");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("name is empty");
  }

  @Test
  void warnsOfWhatWasProbablyMeantOtherwise() {
    assertThat(Cli.withInput(PAGE, "matter", "set", "published", "no", "-").err())
        .contains("not as a boolean", "write false");
    assertThat(Cli.withInput(PAGE, "matter", "set", "crew[0].name", "x", "-").err())
        .contains("write crew.0.name");
  }

  @Test
  void aKeyMayEndInAnEscapedDot() {
    assertThat(Cli.withInput(PAGE, "matter", "set", "Inc\\..no\\.", "1", "-").out())
        .contains("Inc.:\n  no.: 1\n");
    assertThat(Cli.withInput(PAGE, "matter", "set", "a..b", "1", "-").err()).contains("empty part");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aDryRunKnowsWhatCannotBeWritten() {
    Cli run = Cli.run("matter", "set", "a", "1", "/dev/null", "--dry-run");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("not an ordinary file").endsWith("No file was changed.\n");
  }

  @Test
  void aDryRunPrintsADiff() throws IOException {
    Path page = file("a.md", PAGE + "more\nand more");

    Cli run = Cli.run("matter", "set", "title", "B", page, "--dry-run");

    assertThat(run.out())
        .isEqualTo(
            "--- %s\n+++ %s\n@@ -1,5 +1,5 @@\n ---\n-title: A # why\n+title: B # why\n ---\n Body\n more\n",
            page, page);
    assertThat(page).hasContent(PAGE + "more\nand more");
  }

  @Test
  void editsStandardInputToStandardOutput() {
    assertThat(Cli.withInput(PAGE, "matter", "set", "--string", "title", "1.10", "-"))
        .isEqualTo(new Cli(0, PAGE.replace("A", "\"1.10\""), ""));
    assertThat(Cli.withInput("x\n", "matter", "set", "a", "-1", "-", "--stdin-name", "a.rb").out())
        .isEqualTo("# ---\n# a: -1\n# ---\nx\n");
    assertThat(Cli.withInput("__END__\na: 1\nb: 2\n", "matter", "unset", "a", "-", "--back").out())
        .isEqualTo("__END__\nb: 2\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"#fff", "We are #1", "&more", "@home", "[open", "*", "+15550100", "[draft] Tea"})
  void refusesAValueThatYamlWouldNotKeep(String value) {
    Cli run = Cli.withInput(PAGE, "matter", "set", "title", value, "-");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("--string");
  }

  @Test
  void convertSaysWhatItDropsAndLeavesTheRightFormatAlone() throws IOException {
    Path yaml = file("a.md", PAGE);
    Path toml = file("b.md", "+++\na   = 1 # why\n+++\n");

    Cli run = Cli.run("matter", "convert", "--to", "toml", folder);

    assertThat(run.err())
        .isEqualTo(
            "%s: warning: the comments in the front matter are dropped\nChanged 1 of 2 files.\n",
            yaml);
    assertThat(yaml).hasContent("+++\ntitle = \"A\"\n+++\nBody\n");
    assertThat(toml).hasContent("+++\na   = 1 # why\n+++\n");
  }

  @Test
  void anUnknownFormatIsWrongUsage() {
    Cli run = Cli.run("matter", "convert", "--to", "xml", folder);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("yaml, toml, json");
  }
}
