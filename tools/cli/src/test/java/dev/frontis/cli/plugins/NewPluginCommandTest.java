package dev.frontis.cli.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.plugin.Plugins;
import dev.frontis.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewPluginCommandTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({
    "my-loader,my-loader",
    "R&D $Loader!,r-d-loader",
    "___,my-plugin",
    "Frontis,my-plugin"
  })
  void namesThePluginAfterItsFolder(String name, String id) {
    Path project = temp.resolve("new").resolve(name);
    assertThat(Cli.run("plugins", "new", project).status()).isZero();
    assertThat(project.resolve("pom.xml"))
        .content()
        .contains("<artifactId>" + id + "<", "<frontis.version>" + Plugins.frontisVersion() + "<")
        .doesNotContain("@id@");
    assertThat(project.resolve("src/test/java/com/example/PercentLoaderTest.java"))
        .isNotEmptyFile();
  }

  @Test
  void overwritesNothing() throws IOException {
    Path pom = Files.writeString(temp.resolve("pom.xml"), "mine");
    Cli onFolder = Cli.run("plugins", "new", temp);
    assertThat(onFolder.status()).isEqualTo(1);
    assertThat(onFolder.err()).contains("the folder is not empty");
    assertThat(Cli.run("plugins", "new", pom).err()).contains("this is a file");
    assertThat(pom).hasContent("mine");
    assertThat(temp.resolve("src")).doesNotExist();
  }

  @Test
  void needsASubcommandAndAFolder() {
    assertThat(Cli.run("plugins").status()).isEqualTo(2);
    assertThat(Cli.run("plugins", "new").status()).isEqualTo(2);
  }
}
