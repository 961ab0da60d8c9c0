package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import dev.frontis.engine.testing.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of docs/output.md through whole builds. Those that need a process are in cli. */
class OutputSafetyTest {
  @TempDir Path top;
  private Path folder;
  private Path output;
  private TestSite site;

  @BeforeEach
  void makeSite() throws IOException {
    Tree.write(top, "outside/secret.txt", "hush", "outside/secret.yml", "a: hush");
    folder = top.resolve("site");
    output = folder.resolve("output");
    site =
        TestSite.in(folder, "frontis.config.yml", "", "src/s.css", "css")
            .with("src/a.md", page("", "*a*"), "src/deep/b.md", page("", "*b*"));
  }

  private BuildResult clean(Path destination) {
    return Frontis.clean(BuildOptions.builder(folder).destination(destination).build());
  }

  @Test
  void deletesOnlyWhatItWrote() throws IOException {
    site.with("output/.git/HEAD", "ref", "output/CNAME", "name").build();
    site.with("output/deep/b/mine.txt", "mine");
    Files.delete(folder.resolve("src/deep/b.md"));
    assertThat(site.build().files())
        .containsOnlyKeys(".git/HEAD", "CNAME", "deep/b/mine.txt", "a/index.html", "s.css");
    assertThat(clean(output).removed()).isEqualTo(2);
    assertThat(site.files()).containsOnlyKeys(".git/HEAD", "CNAME", "deep/b/mine.txt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"site", "site/src", ".", "link", "link/src", "site/src/_layouts"})
  void refusesADestinationThatHoldsTheSource(String path) throws IOException {
    Files.createSymbolicLink(top.resolve("link"), folder);
    Map<Path, String> before = Tree.identities(top);
    assertThat(site.fail(options -> options.destination(top.resolve(path))))
        .anyMatch(problem -> problem.startsWith("error: the destination"));
    assertThat(clean(top.resolve(path)).succeeded()).isFalse();
    assertThat(Tree.identities(top)).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/../../outside/x.html", "../x.html", "/%2e%2e/x.html", "/.git/config"})
  void noPermalinkWritesOutside(String permalink) throws IOException {
    site.with("src/c.md", page("permalink: " + permalink, "escaped"));
    assertThat(site.fail()).singleElement().asString().startsWith("src/c.md:2:");
    assertThat(Tree.read(top).values()).noneMatch(text -> text.startsWith("<p>escaped"));
  }

  @ParameterizedTest
  @CsvSource({
    "frontis.config.yml, src/, {% include ../../../outside/secret.txt %}",
    "frontis.config.yml, src/, {% render \"../../../outside/secret.txt\" %}",
    "frontis.config.yml, src/, {% include link/secret.txt %}",
    "_config.yml, '', {% include ../../outside/secret.txt %}",
    "_config.yml, '', {% include link/secret.txt %}",
    "_config.yml, '', {% include_relative ../outside/secret.txt %}"
  })
  void noIncludeReadsOutside(String config, String source, String tag) throws IOException {
    Files.delete(folder.resolve("frontis.config.yml"));
    site.with(config, "", source + "c.md", page("", tag), source + "_includes/x", "");
    Files.createSymbolicLink(folder.resolve(source + "_includes/link"), top.resolve("outside"));
    assertThat(site.fail()).anyMatch(problem -> problem.startsWith(source + "c.md:3:"));
    assertThat(site.result().diagnostics()).noneMatch(it -> it.excerpt().contains("hush"));
  }

  @Test
  void linksThatLeaveOrLoopAreLeftOut() throws IOException {
    site.with("src/_data/d.yml", "a: 1", "src/a.md", page("", "{{ site.data | jsonify }}"));
    Files.createSymbolicLink(folder.resolve("src/out"), top.resolve("outside"));
    Files.createSymbolicLink(folder.resolve("src/_data/s.yml"), top.resolve("outside/secret.yml"));
    Files.createSymbolicLink(folder.resolve("src/deep/up"), Path.of(".."));
    Files.createSymbolicLink(folder.resolve("src/self"), Path.of("self"));
    assertThat(site.build().files()).containsOnlyKeys("a/index.html", "deep/b/index.html", "s.css");
    assertThat(site.file("a/index.html")).doesNotContain("hush");
    assertThat(site.problems())
        .hasSize(4)
        .allMatch(it -> it.contains("warning: this symbolic link"));
  }

  @Test
  void aLinkInTheDestinationIsNotWrittenThrough() throws IOException {
    Files.createSymbolicLink(Files.createDirectory(output).resolve("deep"), top.resolve("outside"));
    assertThat(site.fail()).singleElement().asString().contains("is a link");
    assertThat(Tree.read(top.resolve("outside"))).containsOnlyKeys("secret.txt", "secret.yml");
  }

  @ParameterizedTest
  @ValueSource(strings = {"---\na: [\n---\n", "---\n---\n{% if %}", "---\npermalink: /a/\n---\n"})
  void aFailedBuildLeavesThePreviousOutput(String broken) throws IOException {
    site.build();
    Map<Path, String> before = Tree.identities(output);
    Files.delete(folder.resolve("src/s.css"));
    site.with("src/a.md", page("", "changed"), "src/z.md", broken).fail();
    assertThat(Tree.identities(output)).isEqualTo(before);
  }

  @Test
  void unchangedFilesAreNotRewritten() throws IOException {
    site.build();
    Map<Path, String> before = Tree.identities(output);
    site.with("src/s.css", "css", "src/a.md", page("", "changed")).build();
    assertThat(site.result().written()).isEqualTo(1);
    Map<Path, String> after = Tree.identities(output);
    for (String path : new String[] {"s.css", "deep/b/index.html"}) {
      assertThat(after).containsEntry(output.resolve(path), before.get(output.resolve(path)));
    }
  }

  @Test
  void aDamagedCacheIsRebuilt() throws IOException {
    Map<String, String> expected = site.build().files();
    Path cache = folder.resolve(".frontis/cache/conversions");
    byte[] whole = Files.readAllBytes(cache);
    Random random = new Random(7);
    for (int i = 0; i < 30; i++) {
      byte[] damaged = Arrays.copyOf(whole, i % 2 == 0 ? whole.length : 1 + random.nextInt(99));
      damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
      Files.write(cache, damaged);
      assertThat(site.build().files()).isEqualTo(expected);
    }
  }
}
