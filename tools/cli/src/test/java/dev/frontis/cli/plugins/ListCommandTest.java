package dev.frontis.cli.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.plugin.Plugins;
import dev.frontis.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListCommandTest {
  @TempDir Path site;

  @Test
  void printsATableInTheOrderOfTheConfig() throws IOException {
    Files.writeString(site.resolve("frontis.config.yml"), "live: {loaders: {order: [comment]}}");
    Cli run = Cli.run("plugins", "list", site, "--env", "live");
    assertThat(run.status()).isZero();
    List<String> lines = run.out().lines().toList();
    assertThat(lines.get(0).split(" {2,}"))
        .containsExactly("KIND", "NAME", "JAR", "VERSION", "READS");
    assertThat(lines.get(1).split(" {2,}"))
        .containsExactly(
            "loader", "comment", "built in", Plugins.frontisVersion(), "<!--[ \\t]*\\n");
    assertThat(lines.get(1).indexOf("<!--")).isEqualTo(lines.get(0).indexOf("READS"));
    assertThat(run.out()).containsPattern("(?m)^converter +markdown .*\\.md\\b");
  }

  @Test
  void aBrokenJarIsAnErrorUnlessSafe() throws IOException {
    Files.writeString(Files.createDirectory(site.resolve("plugins")).resolve("x.jar"), "text");
    Cli run = Cli.run("plugins", "list", site);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("plugins/x.jar: error: the JAR is corrupt");
    assertThat(Cli.run("plugins", "list", site, "--safe").status()).isZero();
  }
}
