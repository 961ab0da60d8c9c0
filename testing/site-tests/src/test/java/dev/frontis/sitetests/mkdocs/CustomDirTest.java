package dev.frontis.sitetests.mkdocs;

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
  void aLinkPublishesNoFileThatItsOwnNameKeepsPrivate(@TempDir Path folder) throws IOException {
    TestSite site =
        TestSite.in(
                folder, "mkdocs.yml", "site_name: Tea\ntheme: {name: material, custom_dir: over}")
            .with("docs/index.md", "# Start", "over/own.txt", "own", "open.txt", "open")
            .with(".env", "hush", ".keys/a.txt", "hush", "hooks.py", "hush");
    String[] targets = {"open.txt", ".env", ".keys/a.txt", "hooks.py", "over/link1.txt"};
    for (int i = 0; i < targets.length; i++) {
      Files.createSymbolicLink(
          folder.resolve("over/link" + i + ".txt"), Path.of("../" + targets[i]));
    }
    assertThat(site.build().files().keySet())
        .filteredOn(name -> name.startsWith("link"))
        .containsExactly("link0.txt");
  }
}
