package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepeatabilityTest {
  @TempDir Path folder;

  /** Every post reads every other, so any dependence on timing would show. */
  private static TestSite tangled(Path folder, String config) {
    TestSite site = TestSite.in(folder, config, "time: 2025-01-01");
    for (int day = 1; day <= 28; day++) {
      site.with(
          "_posts/2024-02-" + day + "-p.md",
          page(
              "",
              "*"
                  + day
                  + "* {% for p in site.posts %}{{ p.content | size }} {{ p.excerpt | size }} {% endfor %}"));
    }
    return site;
  }

  @ParameterizedTest
  @ValueSource(strings = {"frontis.config.yml", "_config.yml"})
  void buildsAtOnceAndFromTheCacheGiveTheSameBytes(String config) {
    List<CompletableFuture<Map<String, String>>> builds = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      TestSite site = tangled(folder.resolve("s" + i), config);
      builds.add(
          CompletableFuture.supplyAsync(
              () -> site.build().files(), work -> new Thread(work).start()));
    }
    Map<String, String> first = builds.get(0).join();
    assertThat(first).hasSize(28);
    assertThat(builds).allSatisfy(build -> assertThat(build.join()).isEqualTo(first));
    TestSite again = TestSite.in(folder.resolve("s0")).build();
    assertThat(again.files()).isEqualTo(first);
    assertThat(again.result().written()).isZero();
  }

  @Test
  void aQueryOfContentIsNotAnsweredFromAnotherPage() {
    // Jekyll has converted only the earlier posts, so each post counts another number of them.
    String body =
        "{% assign c = 'e' | append: 'm>' %}*a*{{ site.posts | where_exp: 'p', 'p.content contains c' | size }}";
    TestSite site = TestSite.in(folder, "_config.yml", "permalink: /:day.html");
    for (int day = 1; day <= 20; day++) {
      site.with("_posts/2024-02-" + day + "-p.md", page("", body));
    }
    assertThat(site.build().file("01.html")).isEqualTo("<p><em>a</em>0</p>");
    assertThat(site.file("20.html")).isEqualTo("<p><em>a</em>19</p>");
  }

  @Test
  void theCacheFollowsTheMarkdownSettings() {
    TestSite site =
        TestSite.in(folder, "frontis.config.yml", "", "index.md", page("", "*a* \"b\""));
    assertThat(site.build().file("index.html")).contains("&quot;b&quot;");
    assertThat(
            site.with("frontis.config.yml", "markdown: {smart_quotes: true}")
                .build()
                .file("index.html"))
        .contains("“b”");
  }
}
