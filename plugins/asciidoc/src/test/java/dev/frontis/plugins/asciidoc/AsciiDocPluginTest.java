package dev.frontis.plugins.asciidoc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.LoaderSetup;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AsciiDocPluginTest {
  @Test
  void aBareFolderWithALockIsASiteWhoseLoadersReadItsFiles(@TempDir Path root) throws IOException {
    Project site = Project.of(root, "frontis.lock", "", "guide/a.adoc", "= A\n");
    assertThat(LoaderSetup.siteOf(site.site().resolve("guide/a.adoc")))
        .contains(site.site().toRealPath());
  }

  @Test
  void isFoundOnTheClassPathAndStartsItsOwnRuby(@TempDir Path root) {
    Project site =
        Project.of(root, "a.adoc", "= Thé\n\ninclude::_b.adoc[]\n", "_b.adoc", "Café ☕\n");
    BuildOptions options = site.options().classLoader(getClass().getClassLoader()).build();
    assertThat(Frontis.build(options).diagnostics()).isEmpty();
    assertThat(site.body("a/index.html").text()).isEqualTo("Café ☕");
  }
}
