package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaTest {
  private static final String CONFIG = "collections:\n  teas:\n    output: true\n    schema: ";
  private static final String SCHEMA =
      """
      required: [title, kind]
      additionalProperties: false
      properties:
        title: {type: string}
        kind: {enum: [green, black]}
        picked: {type: string, format: date}
        brew: {$ref: brew.json}
      """;

  @TempDir Path top;

  private TestSite site(String... files) {
    return TestSite.in(top.resolve("site"), "frontis.config.yml", CONFIG + "schemas/tea.yml")
        .with("schemas/tea.yml", SCHEMA)
        .with("schemas/brew.json", "{\"properties\": {\"minutes\": {\"type\": \"integer\"}}}")
        .with(files);
  }

  @Test
  void defaultsCountAndWhatFrontisAddsOrLeavesOutDoesNot() {
    site(
            "src/_teas/_defaults.yml", "kind: green",
            "src/_teas/a.md", page("title: A\npicked: 2024-04-01\nbrew: {minutes: 2}", ""),
            "src/_teas/b.md", "+++\ntitle = 'B'\npicked = 2024-04-01\n+++\n",
            "src/_teas/c.md", page("published: false", ""),
            "src/other.md", page("kind: 3", ""))
        .build();
  }

  @Test
  void eachFaultStopsTheBuildAtItsLine() {
    TestSite site =
        site(
            "src/_teas/a.md",
            page("title: 1\nkind: blue\nbrew:\n  minutes: 2.5\ncolor: x", ""),
            "src/_teas/b.md",
            "+++\nkind = 'green'\npicked = 'spring'\n+++\n");
    assertThat(site.fail())
        .map(line -> line.substring(0, line.indexOf(" breaks the schema")))
        .containsExactly(
            "src/_teas/a.md:2:1: error: \"title\"",
            "src/_teas/a.md:3:1: error: \"kind\"",
            "src/_teas/a.md:5:3: error: \"brew.minutes\"",
            "src/_teas/a.md:6:1: error: \"color\"",
            "src/_teas/b.md:1:1: error: the front matter",
            "src/_teas/b.md:3:1: error: \"picked\"");
    assertThat(site.problems().get(4)).endsWith("it lacks title");
    assertThat(site.files()).isEmpty();
    assertThat(Frontis.check(BuildOptions.builder(top.resolve("site")).build()).diagnostics())
        .isEqualTo(site.result().diagnostics());
  }

  @Test
  void aSchemaForPagesSparesTheThemesAndWhatIsNotHtml() {
    String config = "theme: frontis\ncollections: {pages: {schema: {required: [owner]}}}";
    TestSite site =
        site("frontis.config.yml", config, "src/a.md", page("", ""), "src/r.txt", page("", ""));
    assertThat(site.fail()).singleElement().asString().startsWith("src/a.md:1:1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gone.yml                              | frontis.config.yml:4 | there is no schema
          ../outside.json                       | frontis.config.yml:4 | leads outside the site
          [a]                                   | frontis.config.yml:4 | a file's name or a map
          {type: 3}                             | frontis.config.yml:4 | not a valid JSON Schema
          {pattern: "("}                        | frontis.config.yml:4 | not a valid JSON Schema
          {$ref: "https://example.invalid/s"}   | frontis.config.yml:4 | uses no network
          {$ref: "file:///outside.json"}        | frontis.config.yml:4 | uses no network
          {$ref: "#/$defs/gone"}                | frontis.config.yml:4 | gone
          {$ref: "#"}                           | frontis.config.yml:4 | without end
          bad.yml                               | bad.yml:2            | JSON Schema's own rules
          """)
  void aFaultInTheSchemaIsPlacedThere(String schema, String place, String message) {
    TestSite.in(top, "outside.json", "{}");
    TestSite site =
        site("frontis.config.yml", CONFIG + schema, "bad.yml", "title: x\nrequired: title")
            .with("src/_teas/a.md", page("", ""), "src/_teas/b.md", page("", ""));
    assertThat(site.fail()).singleElement().asString().startsWith(place).contains(message);
  }

  @ParameterizedTest
  @CsvSource({
    "http://json-schema.org/draft-07/schema#",
    "https://json-schema.org/draft/2019-09/schema",
    "https://json-schema.org/draft/2020-12/schema"
  })
  void theStandardsOwnSchemasAreBuiltIn(String draft) {
    TestSite site =
        site("schemas/tea.yml", "$schema: '" + draft + "'\nrequired: [a]")
            .with("src/_teas/a.md", page("", ""));
    assertThat(site.fail()).singleElement().asString().endsWith("it lacks a");
  }
}
