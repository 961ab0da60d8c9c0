package dev.frontis.sitetests.theme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CustomDirTest {
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkOutOfTheProjectIsNamedAndLeftOut(@TempDir Path folder, @TempDir Path outside)
      throws IOException {
    TestSite site =
        TestSite.in(
                folder, "mkdocs.yml", "site_name: Tea\ntheme: {name: material, custom_dir: own}")
            .with("docs/index.md", "# Start", "own/a.txt", "Tea");
    Path secret = Files.writeString(outside.resolve("secret.txt"), "Hush");
    Files.createSymbolicLink(folder.resolve("own/b.txt"), secret);
    Files.createSymbolicLink(folder.resolve("own/c.txt"), Path.of("a.txt"));
    assertThat(site.build().files()).containsEntry("c.txt", "Tea").doesNotContainKey("b.txt");
    assertThat(site.problems()).singleElement().asString().contains("own/b.txt: warning");
  }
}
