package dev.frontis.sitetests.mkdocs;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plugins macros and markdownextradata. */
class VariablesTest {
  @TempDir Path folder;

  private TestSite project(String config, String... files) {
    return TestSite.in(folder, "mkdocs.yml", "site_name: Kettle\n" + config).with(files);
  }

  private static String text(TestSite site, String path) {
    return Jsoup.parse(site.file(path)).select("main p").text();
  }

  @Test
  void pagesSeeTheConfigTheirOwnFactsAndTheNavigation() {
    TestSite site =
        project(
                """
                site_url: https://example.org/k
                plugins: [macros]
                extra: {cups: 2, frontis: {time: 2024-03-05}}
                nav: [index.md, {"For {{ cups }}": [use/pour.md]}]
                """,
                "docs/index.md",
                "# Home\n{% for p in navigation.pages %}{{ p.title }}={{ p.url }};{% endfor %}"
                    + " {{ navigation[1].title }} {{ files | length }} {{ unknown }}",
                "docs/use/pour.md",
                page(
                    "title: Pour {{ cups }}\ncups: 3",
                    "{{ cups }} {{ extra.cups }} {{ page.url }} {{ page.canonical_url }}"
                        + " {{ page.file.src_path }} {{ now().year }} {{ fix_url('a.png') }}"))
            .build();
    assertThat(site.problems()).isEmpty();
    assertThat(text(site, "index.html")).contains("Home=;", "=use/pour/; For 2 2 {{ unknown }}");
    assertThat(text(site, "use/pour/index.html"))
        .contains("3 2 use/pour/ https://example.org/k/use/pour/ use/pour.md 2024 ../a.png");
    assertThat(site.file("use/pour/index.html")).contains("<title>Pour 3");
  }

  @Test
  void theOptionsChooseFilesDelimitersAndPages() {
    TestSite site =
        project(
                """
                plugins:
                  - macros:
                      include_dir: parts
                      include_yaml: [data/a.yml, {more: data/b.yml}]
                      j2_variable_start_string: "[["
                      j2_variable_end_string: "]]"
                      render_by_default: false
                      force_render_paths: forced/
                      on_undefined: silent
                """,
                "parts/p.md",
                "[[ tea ]] [[ more[0] ]][[ nothing ]] {{ kept }}",
                "data/a.yml",
                "tea: Sencha",
                "data/b.yml",
                "- Assam",
                "docs/index.md",
                page("render_macros: true", "{% include 'p.md' %}"),
                "docs/off.md",
                "[[ tea ]]",
                "docs/forced/on.md",
                "[[ tea ]]",
                "docs/forced/off.md",
                page("ignore_macros: true", "[[ tea ]]"))
            .build();
    assertThat(text(site, "index.html")).contains("Sencha Assam {{ kept }}");
    assertThat(text(site, "off/index.html")).contains("[[ tea ]]");
    assertThat(text(site, "forced/on/index.html")).contains("Sencha");
    assertThat(text(site, "forced/off/index.html")).contains("[[ tea ]]");
  }

  @Test
  void theVersionOfTheBuildToolIsAVariable() {
    TestSite site =
        project(
                "plugins: [macros]",
                "docs/index.md",
                "{{ project.version }} {{ site.project.version }}")
            .build(options -> options.set("project", Map.of("version", "2.1")));
    assertThat(text(site, "index.html")).contains("2.1 2.1");
  }

  @Test
  void aMistakeIsAWarningAtItsLineUnlessTheProjectAsksToFail() {
    TestSite site =
        project(
                "plugins: [macros]",
                "docs/index.md",
                page("a: 1", "{{ a }}\n${{ secrets.KEY }}\n{% include '.p.md' %}"),
                "docs/.p.md",
                "\n{{ a | shout }}")
            .build();
    assertThat(text(site, "index.html")).contains("1 ${{ secrets.KEY }}");
    assertThat(String.join("\n", site.problems()))
        .contains("docs/index.md:5:1: warning: \"secrets\" is not defined")
        .contains("docs/.p.md:2:1: warning: there is no filter \"shout\"");
    assertThat(project("plugins: [{macros: {on_error_fail: true}}]").fail()).hasSize(2);
  }

  @Test
  void noTemplateReadsOutsideTheProject() throws IOException {
    Files.writeString(folder.resolve("secret.md"), "Hidden");
    Path inner = Files.createDirectories(folder.resolve("inner"));
    for (String plugin :
        new String[] {
          "{macros: {on_error_fail: true, include_dir: ..}}",
          "{macros: {include_yaml: [../secret.md]}}",
          "include-markdown"
        }) {
      String path = plugin.startsWith("include") ? "../../secret.md" : "secret.md";
      TestSite site =
          TestSite.in(
              inner,
              "mkdocs.yml",
              "site_name: K\nplugins: [" + plugin + "]",
              "docs/index.md",
              "{% include '" + path + "' %}");
      assertThat(site.fail()).singleElement().asString().contains("leads outside");
    }
  }

  @Test
  void aModuleOfPythonIsNamedWithThePagesThatNeedIt() {
    TestSite site =
        project(
                "plugins: [macros]",
                "main.py",
                "def define_env(env): pass",
                "docs/index.md",
                "{{ config.site_name }}",
                "docs/a.md",
                "{{ config.site_name }} {{ price(3) }}",
                "docs/b.md",
                "{% for tea in teas %}{{ tea }}{% endfor %}")
            .build();
    assertThat(text(site, "a/index.html")).contains("Kettle {{ price(3) }}");
    assertThat(site.problems()).singleElement().asString().contains("main.py", "in a.md, b.md");
    assertThat(
            project("plugins: [macros]\nextra: {frontis: {acknowledge: [macros]}}")
                .build()
                .problems())
        .isEmpty();
  }

  @Test
  void extraDataHasTheConfigAndTheDataFolders() {
    TestSite site =
        project(
                "plugins: [{markdownextradata: {}}]\nextra: {cups: 2}",
                "_data/teas/green.yml",
                "name: Sencha",
                "docs/_data/pot.json",
                "{\"litres\": 1.5}",
                "docs/index.md",
                "{{ site_name }} {{ cups }} {{ teas.green.name }} {{ extra.pot.litres }} {{ no }}")
            .build();
    assertThat(text(site, "index.html")).contains("Kettle 2 Sencha 1.5 {{ no }}");
  }
}
