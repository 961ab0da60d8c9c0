package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CollectionsTest {
  @TempDir Path folder;

  private TestSite site(String config, String... files) {
    return TestSite.in(folder, "frontis.config.yml", config).with(files);
  }

  @Test
  void sortsAndLinksNeighbours() {
    String near = "{{ resource.previous.data.title }}<{{ resource.next.data.title }}";
    TestSite site =
        site(
            "collections:\n  docs: {output: true, sort_by: n}\n  notes: {}",
            "_docs/a.html",
            page("n: 10", near),
            "_docs/b.html",
            page("n: 2", near),
            "_docs/c.html",
            page("", near),
            "_notes/x.md",
            page("", "*x*"),
            "index.html",
            page(
                "",
                "{{ collections.docs.resources | map: 'title' | join }} {{ collections.notes.resources[0].content }}"));
    assertThat(site.build().files())
        .containsOnlyKeys(
            "index.html", "docs/a/index.html", "docs/b/index.html", "docs/c/index.html");
    assertThat(site.file("index.html")).isEqualTo("B A C <p><em>x</em></p>");
    assertThat(site.file("docs/a/index.html")).isEqualTo("B<C");
  }

  @Test
  void followsRelationsBothWays() {
    TestSite site =
        site(
            "collections:\n  authors: {output: true, relations: {has_many: books}}\n  books: {output: true, relations: {belongs_to: author}}",
            "_authors/lu.html",
            page("", "{{ resource.relations.books | map: 'title' | join }}"),
            "_books/one.html",
            page("author: lu", "{{ resource.relations.author.relative_url }}"),
            "_books/two.html",
            page("authors: [lu]", ""),
            "_books/three.html",
            page("", ""));
    assertThat(site.build().file("authors/lu/index.html")).isEqualTo("One Two");
    assertThat(site.file("books/one/index.html")).isEqualTo("/authors/lu/");
  }

  @Test
  void saysWhatIsSkippedAndWhy() {
    TestSite site =
        site(
            "time: 2024-06-01\npermalink: simple",
            "_drafts/idea.md",
            page("date: 2024-01-01", ""),
            "_posts/2024-01-02-hidden.md",
            page("published: no", ""),
            "_posts/2030-01-01-later.md",
            page("", ""),
            "_posts/2024-01-01-now.md",
            page("", ""));
    assertThat(site.build().files()).containsOnlyKeys("now/index.html");
    assertThat(site.result().skipped())
        .map(site::relative)
        .containsExactlyInAnyOrder(
            "_drafts/idea.md: a draft (--drafts builds it)",
            "_posts/2024-01-02-hidden.md: published is false",
            "_posts/2030-01-01-later.md: dated 2030-01-01, in the future (--future builds it)");
    assertThat(site.build(options -> options.drafts(true).future(true)).files()).hasSize(4);
  }

  @Test
  void mergesDefaultsDownTheFolders() {
    TestSite site =
        site(
            "defaults:\n  - {scope: {path: ''}, values: {m: {a: config, b: config, c: config, d: config}}}",
            "x/_defaults.yml",
            "m: {b: outer, c: outer}",
            "x/y/_defaults.toml",
            "m.c = 'inner'",
            "x/y/p.html",
            page("m: {d: own}", "{{ data.m.a }} {{ data.m.b }} {{ data.m.c }} {{ data.m.d }}"),
            "xylo.html",
            page("", "{{ data.m.b }}"));
    assertThat(site.build().files())
        .isEqualTo(
            Map.of("x/y/p/index.html", "config outer inner own", "xylo/index.html", "config"));
  }

  @Test
  void paginatesAnyCollection() {
    TestSite site =
        site(
            "base_path: /b\ncollections: {teas: {sort_by: title}}",
            "_teas/a.md",
            page("", ""),
            "_teas/b.md",
            page("", ""),
            "_teas/c.md",
            page("", ""),
            "teas.html",
            page(
                "paginate: {collection: teas, per_page: 2}",
                "{{ paginator.resources | map: 'title' | join }} {{ paginator.page }}/{{ paginator.total_pages }} {{ paginator.previous_page_path }}|{{ paginator.next_page_path }}"));
    assertThat(site.build().files())
        .isEqualTo(
            Map.of(
                "teas/index.html",
                "A B 1/2 |/b/teas/page/2/",
                "teas/page/2/index.html",
                "C 2/2 /b/teas/|"));
  }

  @Test
  void termsShareAPageOnlyWhenTheyDifferInCase() {
    TestSite site =
        site(
            "permalink: /p/:slug/",
            "_posts/2024-01-01-a.md",
            page("tags: [Tea, C, C++]", ""),
            "_posts/2024-01-02-b.md",
            page("tags: tea C#", ""),
            "tags/tag.html",
            page("prototype: {term: tag}", "{{ data.tag }}:{{ paginator.total_resources }}"));
    Map<String, String> files = site.build().files();
    files.keySet().removeIf(path -> path.startsWith("p/"));
    assertThat(files.values()).containsExactlyInAnyOrder("Tea:2", "C:1", "C++:1", "C#:1");
    assertThat(files)
        .containsKeys("tags/tea/index.html", "tags/c/index.html", "tags/c-sharp/index.html");
  }

  @Test
  void customTaxonomiesTakeAStringOrAList() {
    TestSite site =
        site(
            "taxonomies: {region: regions}",
            "a.md",
            page("region: New Taipei", ""),
            "b.md",
            page("regions: [Uji, new taipei]", ""),
            "index.html",
            page(
                "",
                "{% for t in site.taxonomies.region %}{{ t[0] }}={{ t[1].size }};{% endfor %}"));
    assertThat(site.build().file("index.html")).isEqualTo("New Taipei=2;Uji=1;");
  }

  @Test
  void aSummaryIsWrittenOrCutOrTheFirstParagraph() {
    TestSite site =
        site(
            "",
            "_posts/2024-01-03-a.md",
            page("summary: Own", "text"),
            "_posts/2024-01-02-b.md",
            page("excerpt_separator: <!--more-->", "One\n\nTwo\n\n<!--more-->\n\nThree"),
            "_posts/2024-01-01-c.md",
            page("", "# Head\n\nFirst\n\nSecond"),
            "index.html",
            page("", "{{ site.posts | map: 'summary' | join: '|' }}"));
    assertThat(site.build().file("index.html"))
        .isEqualTo("Own|<p>One</p>\n<p>Two</p>|<p>First</p>");
  }
}
