package dev.frontis.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.LoaderRegistry;
import dev.frontis.loaders.json.JsonLoader;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The tasks themselves need Gradle, and {@code .ci/gradle} runs them in real builds. */
class JsonTest {
  @Property(tries = 200, seed = "20")
  void frontisReadsBackAnyText(@ForAll String text, @ForAll boolean flag) {
    Map<String, Object> config = Map.of("project", Map.of("k" + text, "\"\\" + text), "f", flag);
    assertThat(LoaderRegistry.of(new JsonLoader()).readData("a.json", Json.of(config)).value())
        .isEqualTo(config);
  }
}
