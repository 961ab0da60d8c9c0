package dev.frontis.sitetests.publishing;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A field that a content editor left blank changes nothing. */
class BlankFieldsTest {
  private static final String KEYS =
      "title slug date last_modified_at layout permalink canonical_url description summary excerpt"
          + " image author authors locale locales lang language locale_overrides redirect_from redirect_to"
          + " published draft order nav_title nav toc listing feed sitemap search edit paginate prototype"
          + " generate exclude_from_pagination render_with_liquid template_engine tags tag categories category series";
  private static final String CONFIG =
      "theme: frontis\nurl: https://example.org\ntitle: Bees\navailable_locales: [en, de]\ntaxonomies: {series: series}\n";
  private static final String DEFAULTS =
      "defaults: [{values: {author: Ann, image: /hive.png, tags: [bees], layout: page}}]";

  @TempDir Path folder;

  private Map<String, String> built(String name, String config, String matter) {
    TestSite site = TestSite.in(folder.resolve(name), "frontis.config.yml", config);
    for (String path :
        List.of(
            "_posts/2024-03-05-swarm.md",
            "_posts/2024-03-06-comb/index.md",
            "about.md",
            "about.de.md")) {
      site.with("src/" + path, page(matter, "# Heading\n\nWords {{ 1 | plus: 1 }}."));
    }
    assertThat(site.build().problems()).isEmpty();
    return site.files();
  }

  @ParameterizedTest
  @ValueSource(strings = {"''", "", "' '", "\"\\t\\n\"", "null", "['']", "{path: '', alt: }"})
  void theSiteIsTheSameAsWithoutTheField(String blank) {
    StringBuilder matter = new StringBuilder();
    for (String key : KEYS.split(" ", -1)) {
      if (!(key.equals("layout") && blank.equals("null"))) {
        matter.append(key).append(": ").append(blank).append('\n');
      }
    }
    assertThat(built("a", CONFIG, matter + "x: 1")).isEqualTo(built("b", CONFIG, "x: 1"));
    assertThat(built("c", CONFIG + DEFAULTS, matter + "x: 1"))
        .isEqualTo(built("d", CONFIG + DEFAULTS, "x: 1"));
  }

  @Test
  void soIsABlankDefaultOrABlankItem() {
    Map<String, String> plain = built("a", CONFIG, "authors: [Ann]");
    assertThat(built("b", CONFIG, "authors: [Ann, '', ' ']")).isEqualTo(plain);
    assertThat(
            built(
                "c",
                CONFIG + "defaults: [{values: {layout: '', slug: '', date: ' '}}]",
                "authors: [Ann]"))
        .isEqualTo(plain);
  }

  @Test
  void soIsABlankSetting() {
    assertThat(
            built("a", CONFIG + "permalink: ''\nimage: ''\nauthor: ' '\ndescription: ''", "x: 1"))
        .isEqualTo(built("b", CONFIG, "x: 1"));
  }

  @Test
  void aRowWithBlankFieldsGoesByItsName() {
    TestSite site =
        TestSite.in(
                folder,
                "frontis.config.yml",
                "",
                "src/_data/teas.yml",
                "- {slug: '', title: ' ', date: '', name: Sencha}")
            .with("src/teas/tea.html", page("generate: {data: teas}", "{{ data.title }}"));
    assertThat(site.build().files()).isEqualTo(Map.of("teas/sencha/index.html", "Sencha"));
  }

  @Test
  void nullStillAsksForNoLayout() {
    assertThat(built("a", CONFIG, "layout: null").get("about/index.html")).startsWith("<h1");
  }

  @Test
  void aBlankFieldLetsNoDraftOut() {
    assertThat(
            built(
                "a",
                CONFIG + "defaults: [{scope: {path: _posts}, values: {draft: true}}]",
                "draft:"))
        .doesNotContainKey("2024/03/05/swarm/index.html");
  }

  @Test
  void aKeyOfTheSitesOwnKeepsItsValueAndAPlaceholderStaysKnown() {
    TestSite site =
        TestSite.in(
            folder,
            "frontis.config.yml",
            "",
            "src/a.html",
            page("note: ''\nauthor: ''\npermalink: /:author/a/", "{{ data.note | jsonify }}"));
    assertThat(site.build().file("a/index.html")).isEqualTo("\"\"");
  }

  /** Jekyll 4.3.1 gives these results. */
  @Test
  void aJekyllSiteKeepsWhatJekyllDoes() {
    TestSite site =
        TestSite.in(
                folder,
                "_config.yml",
                "defaults: [{values: {layout: d}}]",
                "_layouts/d.html",
                "[{{ content }}]")
            .with(
                "_posts/2024-03-05-swarm.html",
                page("title: ''", "{{ page.title }}"),
                "b.html",
                page("layout:", "b"));
    assertThat(site.build().files())
        .containsEntry("2024/03/05/swarm.html", "[]")
        .containsEntry("b.html", "b");
  }
}
