package dev.frontis.sitetests.mkdocs;

import static dev.frontis.engine.testing.TestSite.page;
import static dev.frontis.sitetests.mkdocs.Projects.all;
import static dev.frontis.sitetests.mkdocs.Projects.words;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Material's plugins {@code tags} and {@code meta}. */
class TagsTest {
  @TempDir Path folder;

  private TestSite tagged(String options, String listing) {
    return Projects.with(
        folder,
        "plugins: [meta, {tags: {" + options + "}}]",
        "kinds/tags.md",
        "# Tags\n\n" + listing,
        "kinds/.meta.yml",
        "tags: [Leaf/Green]",
        "kinds/b.md",
        page("tags: [hot]", "# Bancha"),
        "z.md",
        page("tags: [hot, Leaf/Black, _new]", "# Assam"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                              | <!-- material/tags -->                      | Leaf/Black Assam Leaf/Green Bancha _new Assam hot Assam Bancha
          shadow_tags_prefix: _           | <!-- material/tags { scope: true } -->      | Leaf/Green Bancha hot Bancha
          tags_hierarchy: true            | <!-- material/tags { include: [Leaf] } -->  | Leaf Leaf/Black Assam Leaf/Green Bancha
          listings_map: {a: {exclude: [_new]}} | <!-- material/tags a -->               | Leaf/Green Bancha hot Bancha
          tags_file: kinds/tags.md, shadow_tags: [_new], listings_sort_reverse: true | [TAGS] | Leaf/Black Assam Leaf/Green Bancha hot Bancha Assam
          filters: {exclude: [z.*]}       | <!-- material/tags -->                      | Leaf/Green Bancha hot Bancha
          ''                              | `<!-- material/tags -->`                    | <!-- material/tags -->
          """)
  void aListingHasThePagesThatItAsksFor(String options, String listing, String expected) {
    assertThat(words(tagged(options, listing).build(), "kinds/tags/index.html", "prose"))
        .containsExactly(expected);
  }

  @Test
  void aTagLeadsToItsHeadingAndIsExported() {
    TestSite site = tagged("", "## Some\n\n<!-- material/tags { include: [hot] } -->").build();

    assertThat(site.file("kinds/tags/index.html")).contains("<h3 id=\"tag:hot\">hot</h3>");
    assertThat(all(site, "kinds/b/index.html", "terms"))
        .containsExactly(
            "<li><span>Leaf/Green</span></li><li><a href=\"/kinds/tags/#tag:hot\">hot</a></li>");
    assertThat(site.file("tags.json"))
        .contains(
            "{\"item\":{\"title\":\"Bancha\",\"url\":\"kinds/b/\"},\"tags\":[\"Leaf/Green\",\"hot\"]}");
  }

  @Test
  void aTagStaysText() {
    TestSite site =
        tagged("", "<!-- material/tags -->")
            .with("docs/x.md", page("tags: ['<i>\"']\ntitle: <u>", ""))
            .build();

    assertThat(site.file("kinds/tags/index.html") + site.file("x/index.html"))
        .contains("&lt;i&gt;&quot;")
        .doesNotContain("<i>");
  }

  @Test
  void aMistakeIsPlacedInTheFileThatMakesIt() {
    assertThat(tagged("tags_allowed: [hot]", "").fail())
        .singleElement()
        .asString()
        .contains("Leaf/Black")
        .startsWith("docs/z.md:2:");
    assertThat(tagged("", "<!-- material/tags nameless -->").fail())
        .singleElement()
        .asString()
        .startsWith("docs/kinds/tags.md:3:");
    assertThat(tagged("", "").with("docs/kinds/.meta.yml", "a: 1\nb: [").fail())
        .first()
        .asString()
        .startsWith("docs/kinds/.meta.yml:");
  }

  @Test
  void aTemplateSeesWhatItsPageInherits() {
    TestSite site =
        Projects.with(
                folder,
                "plugins: [meta, macros]",
                ".meta.yml",
                "pot: clay",
                "a.md",
                "{{ pot }} {{ page.meta.pot }}")
            .build();

    assertThat(words(site, "a/index.html", "prose")).containsExactly("clay clay");
  }

  @Test
  void aPageInheritsFromEachFolderAndTheFileIsNotPublished() {
    TestSite site =
        Projects.with(
                folder,
                "plugins: [{meta: {meta_file: meta.yml}}]",
                "meta.yml",
                "description: Outer",
                "a/meta.yml",
                "description: Inner\nsearch: {exclude: true}\nhide: [toc]",
                "a/one.md",
                "# Oolong\n\n## A\n\n## B",
                "a/two.md",
                page("description: Own", "# Two"))
            .build();

    assertThat(words(site, "index.html", "lead")).containsExactly("Outer");
    assertThat(words(site, "a/one/index.html", "lead")).containsExactly("Inner");
    assertThat(words(site, "a/two/index.html", "lead")).containsExactly("Own");
    assertThat(all(site, "a/one/index.html", "outline")).isEmpty();
    assertThat(site.files()).doesNotContainKeys("meta.yml", "a/meta.yml");
    site.files()
        .forEach(
            (path, text) ->
                assertThat(path.startsWith("search") && text.contains("Oolong")).isFalse());
  }
}
