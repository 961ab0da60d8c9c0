package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input that would be read as something else is named, and sound input is left in peace. */
class MisreadsTest {
  @TempDir Path folder;

  private TestSite site(String config, String... files) {
    return TestSite.in(folder, "frontis.config.yml", config).with(files);
  }

  @ParameterizedTest
  @CsvSource({"layuot,layout", "tilte,title", "permalnk,permalink", "redirect-from,redirect_from"})
  void aNearMissIsNamedUnlessATemplateReadsIt(String key, String meant) {
    TestSite site = TestSite.in(folder, "_config.yml", "", "a.md", page(key + ": x", "A"));
    assertThat(site.build().problems()).singleElement().asString().startsWith("a.md:2:1: warning");
    assertThat(site.result().diagnostics().get(0).hint()).contains(meant);
    assertThat(site.with("_includes/i.html", "{{ page." + key + " }}").build().problems())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "publisher: x",
        "data: x\ntabs: x\ntile: x\ndescription2: x",
        "image: #optional",
        "a: # fff",
        "a: '#fff'",
        "a: #123\n  b: c",
        "a: #123\n- b",
        "a: |\n  color: #fff"
      })
  void soundFrontMatterGetsNoWarning(String matter) {
    assertThat(site("", "a.md", page(matter, "")).build().problems()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"x: 1\ncolor: #fff", "a:\n  - #00ff00", "x: 1\ntitle: Fix #12 now"})
  void aValueThatIsReadAsACommentIsNamed(String yaml) {
    assertThat(site(yaml, "a.md", page(yaml, ""), "_data/d.yml", yaml).build().problems())
        .allMatch(problem -> problem.contains("quotes"))
        .extracting(problem -> problem.replaceFirst(":\\d+: warning.*", ""))
        .containsExactly("_data/d.yml:2", "a.md:3", "frontis.config.yml:2");
  }

  @Test
  void aNoBreakSpaceAfterAKeyIsNamed() {
    assertThat(site("title:\u00a0Bees\nurl: https://example.org").fail())
        .singleElement()
        .asString()
        .contains(":1:6:", "no-break space");
  }

  @Test
  void aSortKeyOrRelationThatMatchesNothingIsNamed() {
    TestSite site =
        site("collections:\n  regions: {output: true}\n  teas:\n    sort_by: wieght\n"
                + "    relations: {belongs_to: region}")
            .with("_regions/uji.md", page("", ""), "_regions/new.md", page("draft: true", ""))
            .with("_teas/a.md", page("region: ujj\nweight: 1", ""))
            .with("_teas/b.md", page("regions: [uji, new]", ""));
    assertThat(site.build().problems())
        .containsExactly(
            "_teas/a.md:2:1: warning: no member of \"regions\" has the slug \"ujj\"",
            "frontis.config.yml:4:5: warning: no member of \"teas\" has the key \"wieght\"");
  }

  @Test
  void undatedMembersAreInTheOrderOfTheirNumbers() {
    String list = "{% for t in collections.t.resources %}{{ t.data.slug }} {% endfor %}";
    TestSite site = site("collections: [t]", "index.html", page("", list));
    site.with("_t/10.md", page("", ""), "_t/2.md", page("", ""), "_t/01.md", page("", ""));
    assertThat(site.build().file("index.html")).isEqualTo("01 2 10");
  }

  @Test
  void fallbackInAPageHidesNoCollision() {
    TestSite site = site("", "a.md", page("permalink: /x/\nfallback: true", ""));
    assertThat(site.with("b.md", page("permalink: /x/", "")).fail())
        .singleElement()
        .asString()
        .contains("a.md", "b.md");
  }

  @ParameterizedTest
  @ValueSource(strings = {"javascript:alert(1)", " Java\\tScript:x", "data:text/html,x"})
  void aRedirectToAScriptIsAnError(String target) {
    assertThat(site("", "a.md", page("redirect_to: \"" + target + "\"", "")).fail())
        .singleElement()
        .asString()
        .startsWith("a.md:2:1: error");
  }

  @Test
  void aPermalinkMayBeADotFile() {
    TestSite site = site("", "a.md", page("permalink: /.nojekyll", ""));
    assertThat(site.with("b.txt", page("permalink: /b/.keep", "")).build().files())
        .containsOnlyKeys(".nojekyll", "b/.keep");
  }

  @Test
  void onlyTheFirstDocumentOfAConfigIsRead() {
    TestSite site = TestSite.in(folder, "a.html", page("", "{{ site.a }}{{ site.b }}"));
    assertThat(site.with("_config.yml", "---\na: A\n---\nb: B\n").build().problems())
        .singleElement()
        .asString()
        .startsWith("_config.yml:3:1: warning");
    assertThat(site.file("a.html")).isEqualTo("A");
    assertThat(site.with("_config.yml", "---\na: A\n---\n# End\n").build().problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Hexo,_config.yml,public_dir: public,source/a.md",
    "Hugo,hugo.toml,title = 1,content/a.md",
    "Hugo,config.toml,baseURL = 1,content/a.md",
    "Maven (Doxia),site.xml,<project name=\"A\"/>,markdown/a.md",
    "Maven (Doxia),apt/index.apt,Title,markdown/a.md",
    "Maven (Doxia),markdown/index.md.vm,# A,markdown/a.md",
    "JBake,jbake.properties,a=b,content/a.md"
  })
  void anotherGeneratorsSiteIsNamed(String name, String config, String text, String page) {
    assertThat(TestSite.in(folder, config, text, page, page("", "")).build().problems())
        .singleElement()
        .asString()
        .contains("this is a " + name + " site");
  }

  @ParameterizedTest
  @ValueSource(strings = {"frontis.config.yml", "_config.yml", "other.yml"})
  void aBuildOfNoPagesSaysSo(String config) {
    assertThat(TestSite.in(folder, config, "url: https://a.org", "a.txt", "x").build().problems())
        .singleElement()
        .asString()
        .contains("warning", "no pages");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Teas\nname,price\na,1",
        "Teas,\n,\nname,price\na,1",
        "Teas\nname;price\na;1,5",
        "Teas, 2024\n2nd edition\nname\tprice\na\t1"
      })
  void aTitleAboveATableIsAnError(String table) {
    assertThat(site("", "_data/t.csv", table).fail())
        .singleElement()
        .asString()
        .startsWith("_data/t.csv:1:1: error: this row looks like a title");
  }
}
