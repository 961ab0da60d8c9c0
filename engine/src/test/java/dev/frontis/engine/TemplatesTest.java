package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplatesTest {
  @TempDir Path folder;

  private TestSite site(String body, String... files) {
    return TestSite.in(
            folder, "frontis.config.yml", "title: T", "index.html", page("wide: true", body))
        .with(files);
  }

  private String render(String body, String... files) {
    return site(body, files).build(options -> options.strict(true)).file("index.html");
  }

  @Test
  void nestsLayoutsWhoseDataTheInnerOneOverrides() {
    TestSite site =
        site(
            "",
            "a.md",
            page(
                "title: A\nlayout: inner",
                "*{{ page.title }}{{ resource.data.title }}{{ data.title }}*"),
            "_layouts/inner.html",
            page("layout: outer\nx: in", "[{{ content | strip }}]"),
            "_layouts/outer.html",
            "+++\nx = 'out'\ny = 'out'\n+++\n{{ layout.x }} {{ layout.y }} {{ content }}");
    assertThat(site.build().file("a/index.html")).isEqualTo("in out [<p><em>AAA</em></p>]");
  }

  @Test
  void aComponentSeesOnlyItsArgumentsAndTheSite() {
    assertThat(
            render(
                "{% assign x = 1 %}{% render 'ui/c', y: 2 %}",
                "_components/ui/c.liquid",
                page("name: C", "{{ x | default: '-' }}{{ y }}{{ site.title }}")))
        .isEqualTo("-2T");
  }

  @Test
  void includesTakeEitherSyntax() {
    assertThat(
            render(
                "{% assign n = 'i' %}{% include {{ n }}.html a=\"x \\\"y\\\"\" b=site.title %} {% include 'j', v: 3 %} {% include_relative _part.txt %}",
                "_includes/i.html",
                "{{ include.a }}{% include k.html %}",
                "_includes/k.html",
                "{{ include.b }}",
                "_includes/j.liquid",
                "{{ v }}{{ n }}",
                "_part.txt",
                "part"))
        .isEqualTo("x \"y\"T 3i part");
  }

  @Test
  void aCachedIncludeNeverShowsAnotherPagesValues() {
    String body =
        "{% assign v = page.title %}{% include_cached v.html %}{% include_cached p.html %}";
    TestSite site =
        site(
            "",
            "a.html",
            page("", body),
            "b.html",
            page("", body),
            "_includes/v.html",
            "{{ v }}",
            "_includes/p.html",
            "{{ page.url }}");
    assertThat(site.build().files())
        .containsEntry("a/index.html", "A/a/")
        .containsEntry("b/index.html", "B/b/");
  }

  @Test
  void rendercontentPassesMarkdownAndRegions() {
    assertThat(
            render(
                "{% rendercontent 'box', t: 1 %}\n    *a*\n    {% with head %}*b*{% endwith %}{% with foot:markdown %}*c*{% endwith %}\n{% endrendercontent %}",
                "_components/box.liquid", "{{ t }}|{{ content | strip }}|{{ head }}|{{ foot }}"))
        .isEqualTo("1|<p><em>a</em></p>|*b*|<p><em>c</em></p>");
  }

  @Test
  void codeFromATagKeepsItsBlankLinesInMarkdown() {
    TestSite site =
        site(
            "",
            "a.md",
            page("", "{% highlight text %}\na\n\n*b* <c>\n{% endhighlight %}\n\n*after*"));
    String html = site.build().file("a/index.html");
    assertThat(Jsoup.parse(html).selectFirst("code").wholeText()).isEqualTo("a\n\n*b* <c>");
    assertThat(html).endsWith("<p><em>after</em></p>");
  }

  @Test
  void findsOneOrAll() {
    assertThat(
            render(
                "{% find t in site.data.t, kind == 'a, b' %}{{ t.n }} {% find ts where site.data.t, n > 1, kind contains 'a' %}{{ ts | map: 'n' | join }}",
                "_data/t.yml",
                "[{n: 1, kind: 'a, b'}, {n: 2, kind: 'a, b'}, {n: 3, kind: c}, {n: 4, kind: a}]"))
        .isEqualTo("1 2 4");
  }

  @Test
  void mapsClasses() {
    assertThat(
            render(
                "{% class_map md:wide: page.wide, slim: !page.wide, bare: !page.image, zero: 0 %}"))
        .isEqualTo("md:wide bare");
  }

  @Test
  void linksToPostsFilesAndAssets() {
    assertThat(
            render(
                "{% post_url 2024-03-05-tea %} {% link _posts/2024-03-05-tea.md %} {% asset_path pot.png %} {% asset_path css %}",
                "_posts/2024-03-05-tea.md",
                page("", ""),
                "assets/pot.png",
                "",
                ".bridgetown-cache/frontend-bundling/manifest.json",
                "{\"styles/index.css\": \"index.AB.css\"}"))
        .isEqualTo(
            "/2024/03/05/tea/ /2024/03/05/tea/ /assets/pot.png /_bridgetown/static/index.AB.css");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "link gone.md",
        "post_url 2024-01-01-gone",
        "asset_path gone.png",
        "include ../frontis.config.yml",
        "include_relative ../../etc/hosts",
        "include a.html b",
        "with a %}{% endwith",
        "find a",
        "class_map a",
        "highlight %}{% endhighlight"
      })
  void aWrongTagIsAnErrorAtItsLineWithAHint(String tag) {
    TestSite site = site("\n{% " + tag + " %}");
    assertThat(site.fail()).singleElement().asString().startsWith("index.html:5:1: error:");
    assertThat(site.result().diagnostics().get(0).hint()).isNotEmpty();
  }

  @Test
  void templatingCanBeOffForAPageOrAFolder() {
    TestSite site =
        site(
            "",
            "a.html",
            page("render_with_liquid: no", "{{ 1 }}"),
            "raw/_defaults.yml",
            "template_engine: none",
            "raw/b.html",
            page("", "{{ 2 }}"));
    assertThat(site.build().files())
        .containsEntry("a/index.html", "{{ 1 }}")
        .containsEntry("raw/b/index.html", "{{ 2 }}");
  }

  @Test
  void showsFrontMatterOnRequestAsText() {
    String html =
        site("", "a.md", "+++\nmatter = 'show'\nx = '<b>{{ 1 }}'\n+++\nBody")
            .build()
            .file("a/index.html");
    assertThat(html)
        .startsWith("<div class=\"front-matter\"><div class=\"language-toml")
        .endsWith("<p>Body</p>");
    assertThat(Jsoup.parse(html).selectFirst("code").wholeText())
        .isEqualTo("matter = 'show'\nx = '<b>{{ 1 }}'\n");
  }

  @Test
  void translatesFromLocaleFiles() {
    assertThat(render("{{ 'tea.green' | t }}", "_locales/en.yml", "en: {tea: {green: Green tea}}"))
        .isEqualTo("Green tea");
  }
}
