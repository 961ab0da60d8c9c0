package dev.frontis.sitetests.theme;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LandingCopyTest {
  @Test
  void theMarkdownOfALandingPageHasItsHeroAndCards(@TempDir Path folder) {
    String data =
        """
        layout: landing
        hero:
          title: Boil
          text: A **kettle**.
          actions: [{title: Start, url: tea.md}, {title: More, url: tea.md}]
        cards: [{title: Fast, text: No wait., icon: fontawesome/solid/bolt, url: tea.md}]""";
    TestSite site =
        TestSite.in(folder, "frontis.config.yml", "theme: frontis\nllms: true\nbase_path: /pot")
            .with("src/index.md", page(data, "Text."), "src/tea.md", "# Tea")
            .build();
    assertThat(site.file("index.md"))
        .isEqualTo(
            """
            # Boil

            A **kettle**.

            [Start](/pot/tea/index.md) [More](/pot/tea/index.md)

            - ## [Fast](/pot/tea/index.md)

              No wait.

            Text.""");
  }
}
