package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErrorsTest {
  @TempDir Path folder;

  private TestSite site(String... files) {
    return TestSite.in(folder, "frontis.config.yml", "title: T\n").with(files);
  }

  @Test
  void reportsEveryBrokenFileInOneRunAtItsTrueLine() {
    TestSite site =
        site(
            "a.md", page("title: a: b", ""),
            "b.md", "+++\ntitle = 'b'\nn = 1\n+++\n\n{% nope %}\n",
            "c.md", "{\n\"title\": \"c\"\n}\n{{ 1 | divided_by: 0 }}\n",
            "d.md", page("date: soon", ""),
            "fine.md", page("", "fine"));
    assertThat(site.fail())
        .map(line -> line.replaceAll(":\\d+: error.*", ""))
        .containsExactly("a.md:2", "b.md:6", "c.md:4", "d.md:2");
    assertThat(site.result().diagnostics().get(1).excerpt()).isEqualTo("{% nope %}");
    assertThat(folder.resolve("output")).doesNotExist();
  }

  @Test
  void anUnclosedBracketIsReportedWhereItOpens() {
    assertThat(site("a.md", page("tags: [a\ntitle: b", "")).fail())
        .singleElement()
        .asString()
        .startsWith("a.md:2:7: error:");
  }

  @Test
  void warnsOfADecisiveKeyInAnotherCase() {
    assertThat(site("a.md", page("Draft: true", "")).build().problems())
        .containsExactly(
            "a.md:2:1: warning: \"Draft\" has no effect, since keys are case-sensitive");
  }

  @Test
  void namesTheChainOfIncludesAndLayouts() {
    TestSite site =
        site(
            "a.md", page("layout: inner", "text"),
            "b.md", page("layout: inner", "text"),
            "_layouts/inner.html", page("layout: outer", "{{ content }}"),
            "_layouts/outer.html", page("x: 1", "\n{% render 'one' %}"),
            "_components/one.liquid", "\n\n{% include two.html %}",
            "_includes/two.html", "ok\n {% if %}");
    assertThat(site.fail()).singleElement().asString().startsWith("_includes/two.html:2:");
    assertThat(site.result().diagnostics().get(0).trace())
        .map(site::relative)
        .containsExactly(
            "included from _components/one.liquid:3",
            "included from _layouts/outer.html:5",
            "in the layout of _layouts/inner.html",
            "in the layout of a.md");
  }

  @Test
  void blamesABrokenPostAndNotThePageThatShowsIt() {
    TestSite site =
        site(
            "_posts/2024-01-01-a.md", page("", "{% nope %}"),
            "index.html", page("", "{% for p in site.posts %}{{ p.content }}{% endfor %}"));
    assertThat(site.fail())
        .containsExactly("_posts/2024-01-01-a.md:3:1: error: unknown tag 'nope'");
  }

  @Test
  void suggestsTheLayoutOrPartialThatWasMeant() {
    TestSite site =
        site(
            "a.md",
            page("title: a\nlayout: defualt", ""),
            "b.md",
            page("", "{% render 'crad' %}"),
            "_layouts/default.html",
            "",
            "_components/card.liquid",
            "");
    assertThat(site.fail().get(0)).isEqualTo("a.md:3:1: error: there is no layout \"defualt\"");
    assertThat(site.result().diagnostics())
        .map(Diagnostic::hint)
        .containsExactly("did you mean \"default\"?", "did you mean \"card\"?");
  }

  @Test
  void reportsAMissingDefaultLayoutOnce() {
    TestSite site =
        site("_defaults.yml", "layout: gone", "a.md", page("", ""), "b.md", page("", ""));
    assertThat(site.fail()).containsExactly("error: there is no layout \"gone\"");
  }

  @Test
  void refusesLayoutsAndPartialsWithoutEnd() {
    TestSite site =
        site(
            "a.md", page("layout: x", ""),
            "b.md", page("", "{% include self.html %}"),
            "c.md", page("", "{% include_cached again.html %}"),
            "_layouts/x.html", page("layout: y", ""),
            "_layouts/y.html", page("layout: x", ""),
            "_includes/self.html", "{% include self.html %}",
            "_includes/again.html", "{% include_cached again.html %}");
    assertThat(site.fail())
        .containsExactly(
            "_includes/again.html:1:1: error: partials are nested more than 100 deep",
            "_includes/self.html:1:1: error: partials are nested more than 100 deep",
            "_layouts/y.html:2:1: error: the layout \"x\" would wrap itself");
  }

  @Test
  void namesBothSourcesOfOneUrl() {
    assertThat(site("about.md", page("", ""), "other.md", page("permalink: /about/", "")).fail())
        .containsExactly(
            "other.md:2:1: error: this and about.md are both written to about/index.html");
  }

  @Test
  void placesAMarkdownLimitAtItsLineThoughLiquidMovedIt() {
    String body = "{% for i in (1..5) %}x\n{% endfor %}\n" + "> ".repeat(5000) + "deep\n";
    assertThat(site("a.md", page("", body)).fail())
        .singleElement()
        .asString()
        .startsWith("a.md:5:1: error:");
  }

  @Test
  void strictMakesUndefinedVariablesAndWarningsErrors() {
    TestSite site = site("a.md", page("", "{{ data.nope }}"), "b.md", page("k: 1\nk: 2", ""));
    assertThat(site.build().problems()).singleElement().asString().startsWith("b.md:3:1: warning:");
    assertThat(site.fail(options -> options.strict(true)))
        .map(line -> line.replaceAll(":\\d+: error.*", ""))
        .containsExactly("a.md:3", "b.md:3");
  }

  @Test
  void namesRubyAndCanPassOverUnknownTags() {
    TestSite site =
        TestSite.in(
                folder,
                "bridgetown.config.yml",
                "liquid: {unknown_tags: warn}",
                "config/initializers.rb",
                "init :x",
                "src/a.erb",
                page("", "<%= 1 %>"),
                "src/_layouts/l.erb",
                "<%= yield %>",
                "src/b.md",
                page("", "one\n<%= 2 %>"),
                "src/c.html",
                page("template_engine: liquid", "[{% svg 'x' %}]"))
            .build();
    assertThat(site.problems())
        .hasSize(5)
        .anyMatch(line -> line.endsWith("config/initializers.rb"))
        .anyMatch(line -> line.startsWith("src/a.erb: warning"))
        .anyMatch(line -> line.startsWith("src/_layouts/l.erb: warning"))
        .anyMatch(line -> line.startsWith("src/b.md:4:1: warning"))
        .anyMatch(line -> line.startsWith("src/c.html:4:2: warning"));
    assertThat(site.file("c/index.html")).isEqualTo("[]");
  }
}
