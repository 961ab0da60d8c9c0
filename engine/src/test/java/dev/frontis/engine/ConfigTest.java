package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import dev.frontis.engine.testing.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "yml|title: Tea",
        "yaml|title: Tea",
        "toml|title = 'Tea'",
        "json|{\"title\": \"Tea\"}"
      })
  void readsEachFormat(String extension, String config) {
    TestSite site =
        TestSite.in(
            folder,
            "frontis.config." + extension,
            config,
            "src/index.html",
            page("", "{{ site.title }}"));
    assertThat(site.build().files()).containsExactly(Map.entry("index.html", "Tea"));
    assertThat(site.result().destination()).isEqualTo(folder.resolve("output"));
  }

  @Test
  void anEnvironmentOverridesConfigAndMetadata() {
    TestSite site =
        TestSite.in(
            folder,
            "frontis.config.yml",
            "a: {b: 1, c: 2}\nproduction:\n  a: {b: 3}\n",
            "_data/site_metadata.yml",
            "title: Draft\nproduction: {title: Live}\n",
            "index.html",
            page(
                "",
                "{{ site.a.b }}{{ site.a.c }} {{ site.metadata.title }} {{ frontis.environment }}"));
    assertThat(site.build().file("index.html")).isEqualTo("12 Draft development");
    assertThat(site.build(options -> options.environment("production")).file("index.html"))
        .isEqualTo("32 Live production");
  }

  @Test
  void aConfigMayStandBetweenDashes() {
    TestSite site =
        TestSite.in(
            folder,
            "frontis.config.yml",
            "---\na: 1\n---\n",
            "index.html",
            page("", "{{ site.a }}"));
    assertThat(site.build().file("index.html")).isEqualTo("1");
  }

  @Test
  void readsThePlainSettingsOfBridgetownsInitializers() {
    String ruby =
        """
      Bridgetown.configure do |config|
        url "https://example.org" # live
        config.permalink = 'simple'
        template_engine :liquid
        only :server do
          base_path "/server"
        end
      end
      """;
    TestSite site =
        TestSite.in(
            folder,
            "config/initializers.rb",
            ruby,
            "src/_posts/2024-01-01-a.html",
            page("", "{{ resource.absolute_url }}"),
            "src/b.html",
            page("template_engine: erb", "{{ text }}"));
    assertThat(site.build().files())
        .isEqualTo(Map.of("a/index.html", "https://example.org/a/", "b/index.html", "{{ text }}"));
  }

  @Test
  void anEmptyFolderGetsAWarning() {
    assertThat(TestSite.in(folder).build().problems())
        .singleElement()
        .asString()
        .endsWith("warning: there are no pages or files here");
  }

  @Test
  void laterConfigFilesWin() {
    TestSite site =
        TestSite.in(
            folder,
            "frontis.config.yml",
            "a: 1\nb: 1",
            "more.toml",
            "b = 2",
            "index.html",
            page("", "{{ site.a }}{{ site.b }}"));
    site.build(
        options ->
            options.configFiles(List.of(Path.of("frontis.config.yml"), Path.of("more.toml"))));
    assertThat(site.files()).containsExactly(Map.entry("index.html", "12"));
  }

  @Test
  void aWrongTypeIsAnErrorAtItsLine() {
    String config = "title: T\ncollections:\n  docs:\n    output: maybe\nexclude: {a: 1}\n";
    assertThat(TestSite.in(folder, "frontis.config.yml", config).fail())
        .containsExactly(
            "frontis.config.yml:4:5: error: \"collections.docs.output\" must be true or false, not \"maybe\"",
            "frontis.config.yml:5:1: error: \"exclude\" must be a list, not a map");
  }

  @Test
  void aNearMissGetsASuggestionAndOtherKeysAreTheSites() {
    TestSite site =
        TestSite.in(folder, "frontis.config.yml", "mine: 1\npermalnk: simple\n", "a.html", "")
            .build();
    assertThat(site.problems())
        .containsExactly("frontis.config.yml:2:1: warning: \"permalnk\" is not a setting");
    assertThat(site.result().diagnostics().get(0).hint()).isEqualTo("did you mean \"permalink\"?");
  }

  @Test
  void aMistypedPermalinkStyleIsAnError() {
    assertThat(TestSite.in(folder, "frontis.config.yml", "permalink: Simple").fail())
        .containsExactly("frontis.config.yml:1:1: error: there is no permalink style \"Simple\"");
  }

  @Test
  void aConfigThatIsNotReadIsNamed() {
    TestSite site = TestSite.in(folder, "frontis.toml", "", "a.md", "---\n---\na");
    assertThat(site.build().problems())
        .containsExactly("frontis.toml: warning: this file is not read as the config");
    assertThat(site.with("frontis.config.yml", "", "frontis.config.json", "{}").build().problems())
        .containsExactly("frontis.config.json: warning: this file is not read as the config");
  }

  @Test
  void aMissingSiteOrThemeIsAnError() {
    assertThat(TestSite.in(folder.resolve("gone")).fail())
        .singleElement()
        .asString()
        .endsWith("error: there is no such folder");
    assertThat(TestSite.in(folder, "frontis.config.yml", "theme: no-such-theme").fail())
        .containsExactly("frontis.config.yml:1:1: error: cannot find the theme \"no-such-theme\"");
  }

  @Test
  void theSiteOverridesItsThemeFileByFile() throws IOException {
    String[] theme = {
      "frontis.config.yml", "colour: red\nsize: big",
      "_layouts/main.html",
          "{% render 'a' %}{% render 'b' %} {{ site.colour }} {{ site.size }} {{ site.data.w.x }}{{ site.data.w.y }}",
      "_components/a.liquid", "A",
      "_components/b.liquid", "B",
      "_data/w.yml", "x: 1\ny: 2",
      "assets/one.css", "theme",
      "assets/two.css", "theme"
    };
    Tree.write(folder.resolve("themes/folder"), theme);
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("themes/packed.jar")))) {
      for (int i = 0; i < theme.length; i += 2) {
        jar.putNextEntry(new ZipEntry(theme[i]));
        jar.write(theme[i + 1].getBytes(UTF_8));
      }
    }
    for (String name : List.of("folder", "packed")) {
      TestSite site =
          TestSite.in(
              folder,
              "frontis.config.yml",
              "size: small\ntheme: " + name,
              "src/index.html",
              page("layout: main", ""),
              "src/_components/b.liquid",
              "b",
              "src/_data/w.yml",
              "y: 3",
              "src/assets/two.css",
              "own");
      assertThat(site.build().files())
          .isEqualTo(
              Map.of(
                  "index.html",
                  "Ab red small 13",
                  "assets/one.css",
                  "theme",
                  "assets/two.css",
                  "own"));
    }
  }
}
