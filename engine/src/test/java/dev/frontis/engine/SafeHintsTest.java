package dev.frontis.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafeHintsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          images   | frontis.config.yml | images: {widths: [9]}
          asciidoc | a.adoc             | = A
          asciidoc | _config.yml        | plugins: [jekyll-asciidoc]
          ruby     | _config.yml        | plugins: [some-gem]
          ruby     | a.erb              | <%= 1 %>
          ruby     | a.md               | ---ruby~{a: 1}~---~
          ruby     | a.md               | ---~template_engine: erb~---~<%= 1 %>
          """)
  void aSafeBuildSaysWhatWouldTurnAPluginOn(String plugin, String path, String text) {
    TestSite site = TestSite.in(folder, "index.md", "---\n---\n", path, text.replace('~', '\n'));
    String add = "run \"frontis plugins add " + plugin + "\"";
    assertThat(hints()).anyMatch(it -> it.contains(add + " and build without --safe"));

    site.with("frontis.lock", "frontis.lock 1\nplugin " + plugin + "\n");
    assertThat(hints())
        .noneMatch(it -> it.contains(add))
        .anyMatch(it -> it.contains("build without --safe, which turns off the plugin " + plugin));
  }

  private List<String> hints() {
    return Frontis.build(BuildOptions.builder(folder).safe(true).build()).diagnostics().stream()
        .map(Diagnostic::hint)
        .toList();
  }
}
