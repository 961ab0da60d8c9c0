package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JARs that Maven made of examples/, dropped into one site. */
class ExamplesIT {
  private Site site;

  @BeforeEach
  void dropIn(@TempDir Path folder) throws IOException {
    site = new Site(folder).config("loaders: {order: [toml]}");
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    for (String name : List.of("org-loader", "toml4j-loader", "reading-time")) {
      Path jar = Path.of("../../examples", name, "target", name + ".jar");
      Files.copy(jar, plugins.resolve(jar.getFileName()));
    }
  }

  @Test
  void orgKeywordsAreFrontMatter() {
    site.file("a.md", "#+TITLE: 1984\n#+filetags: :x:y:\n\n{{ page.title }} {{ page.tags[1] }}\n");
    assertThat(site.buildsCleanly().output("a/index.html")).hasContent("<p>1984 y</p>");
  }

  @Test
  void anExtensionOfFlexmarkWorksBesideHeadingIdsAndHighlighting() throws IOException {
    Path jar = Path.of("../../examples/flexmark-extension/target/flexmark-extension.jar");
    Files.copy(jar, site.folder().resolve("plugins").resolve(jar.getFileName()));
    site.page("a.md", "# What's ++new++\n\n```java\nint a;\n```\n").buildsCleanly();
    assertThat(site.output("a/index.html"))
        .content()
        .contains("<h1 id=\"whats-new\">What's <ins>new</ins></h1>", "<span class=\"kt\">int");
  }

  @Test
  void toml4jTakesOverWhenTheConfigSaysSo() {
    site.file("a.html", "+++\n[t]\nz = 1\na = 2\n+++\n{{ page.t | jsonify }}");
    site.file("b.html", ";;;\n{\"n\": 3}\n;;;\n{{ page.n }}");
    Diagnostic overlap = site.config("").problem();
    assertThat(overlap.message()).contains("\"toml\" (built in)", "plugins/toml4j-loader.jar");
    assertThat(site.output("a/index.html")).hasContent("{\"z\":1,\"a\":2}");

    site.config("loaders: {order: [toml4j]}").buildsCleanly();
    assertThat(site.output("a/index.html")).hasContent("{\"a\":2,\"z\":1}");
    assertThat(site.output("b/index.html")).as("read with Frontis's own gson").hasContent("3");

    Diagnostic error = site.file("c.html", "+++\nn = 1\ndate = 2024-01-02\n+++\n").problem();
    assertThat(site.place(error)).isEqualTo("src/c.html:3");
  }

  @Test
  void readingTimeHasAHookAFilterAndAGenerator() {
    site.config(
        """
        loaders: {order: [toml]}
        reading_time: {words_per_minute: 2, page: {layout: box, title: Short}}
        """);
    site.file("_layouts/box.liquid", "{{ page.title }}: {{ content }}");
    site.file("_posts/2020-01-02-long.md", "---\ntitle: Long\n---\none two three four five");
    site.file("_posts/2020-01-01-short.md", "---\ntitle: '<{{ 1 }}>'\n---\none");
    site.page("a.html", "{{ '<b>one two</b> three' | reading_time }}").buildsCleanly();

    assertThat(site.output("a/index.html")).hasContent("2 minutes");
    assertThat(site.output("quick-reads/index.html"))
        .content()
        .containsSubsequence(
            "Short: ",
            "<a href=\"/2020/01/01/short/\">&lt;{{ 1 }}&gt;</a> (1 min)",
            "Long</a> (3 min)");
  }
}
