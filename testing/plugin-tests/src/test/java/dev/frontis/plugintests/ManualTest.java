package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ManualTest {
  @Test
  void itsSamplesDoWhatItSays() {
    BuildOptions manual =
        BuildOptions.builder(Path.of("../../docs")).cache(false).userCache(null).build();

    assertThat(Frontis.config(manual).get("samples.with_frontis")).isEqualTo(true);
    assertThat(Frontis.check(manual).diagnostics()).isEmpty();
  }
}
