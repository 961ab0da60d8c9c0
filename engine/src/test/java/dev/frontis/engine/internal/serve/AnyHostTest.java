package dev.frontis.engine.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.internal.model.Progress;
import dev.frontis.engine.internal.pipeline.Pipeline;
import dev.frontis.engine.internal.pipeline.Workspace;
import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnyHostTest {
  @Test
  void withoutItsHostASiteHasTheSameFilesAndNoNewProblems(@TempDir Path folder) {
    TestSite site =
        TestSite.in(folder, "frontis.config.yml", "url: https://example.org\ntheme: frontis")
            .with("src/_posts/2020-01-01-a.md", "# A")
            .build();
    var published = site.files().keySet();
    try (Workspace workspace =
        new Workspace(BuildOptions.builder(folder).build(), Progress.NONE, true, "")) {
      assertThat(Pipeline.build(workspace, Set.of()).diagnostics()).isEmpty();
    }
    assertThat(site.files().keySet()).isEqualTo(published).contains("sitemap.xml");
    assertThat(site.files().values()).noneMatch(text -> text.contains("example.org"));
  }
}
