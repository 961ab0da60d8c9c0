package dev.frontis.engine.internal.render.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.frontis.api.DiagnosticException;
import dev.frontis.engine.testing.Tree;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SassCompilerTest {
  @TempDir Path folder;

  @Test
  void withNoCompilerTheErrorSaysHowToInstallOne() {
    assertThatExceptionOfType(DiagnosticException.class)
        .isThrownBy(() -> SassCompiler.find(folder.toString()))
        .satisfies(e -> assertThat(e.diagnostic().hint()).contains("apt install sassc"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void sassComesBeforeSasscWhereverItIs() throws IOException {
    Tree.write(folder, "a/sassc", "", "b/sass", "");
    assertThat(folder.resolve("a/sassc").toFile().setExecutable(true)).isTrue();
    String path = folder.resolve("a") + File.pathSeparator + folder.resolve("b");

    assertThat(SassCompiler.find(path)).isEqualTo(folder.resolve("a/sassc"));
    assertThat(folder.resolve("b/sass").toFile().setExecutable(true)).isTrue();
    assertThat(SassCompiler.find(path)).isEqualTo(folder.resolve("b/sass"));
  }
}
