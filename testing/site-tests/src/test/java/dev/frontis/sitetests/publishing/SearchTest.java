package dev.frontis.sitetests.publishing;

import static dev.frontis.engine.testing.TestSite.page;
import static dev.frontis.sitetests.publishing.Published.AWKWARD;
import static dev.frontis.sitetests.publishing.Published.build;
import static dev.frontis.sitetests.publishing.Published.html;
import static dev.frontis.sitetests.publishing.Published.site;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchTest {
  @TempDir Path folder;

  private static JsonArray index(TestSite site) {
    return JsonParser.parseString(site.file("search.json")).getAsJsonArray();
  }

  @Test
  void holdsEachPagesTextBySection() {
    TestSite site =
        build(
            folder,
            "",
            "index.md",
            page(
                "title: '" + AWKWARD + "'",
                "One &lt; *two*\n\n## Three\n\n<script>no()</script>\n\nFour"),
            "hidden.md",
            page("search: false", "Secret"),
            "moved.md",
            page("redirect_to: /", "Gone"));
    assertThat(index(site)).hasSize(1);
    JsonObject page = index(site).get(0).getAsJsonObject();
    assertThat(page.get("title").getAsString()).isEqualTo(AWKWARD);
    assertThat(page.get("url").getAsString()).isEqualTo("/base/");
    assertThat(page.get("sections"))
        .isEqualTo(JsonParser.parseString("[['', '', 'One < two'], ['three', 'Three', 'Four']]"));
  }

  @Test
  void keepsToItsBudgetAndKeepsHeadingsFirst() {
    String text = "word ".repeat(500) + "\n\n## Last\n";
    JsonArray sections =
        index(build(folder, "search: {max_text: 300}", "index.md", text))
            .get(0)
            .getAsJsonObject()
            .getAsJsonArray("sections");
    assertThat(sections.get(0).getAsJsonArray().get(2).getAsString()).hasSizeBetween(250, 300);
    assertThat(sections.get(1).getAsJsonArray().get(1).getAsString()).isEqualTo("Last");
  }

  @Test
  void eachLocaleHasAnIndexInAFolderOfItsOwn() {
    TestSite site =
        build(
            folder,
            "locale: en",
            "a.md",
            "Tea",
            "b.md",
            page("locale: pt_BR", "Chá"),
            "c.md",
            page("locale: ../..", "Odd"),
            "d.md",
            page("search: false", "Secret"));
    assertThat(JsonParser.parseString(site.file("search-index/locales.json")))
        .isEqualTo(JsonParser.parseString("[['en', 'en'], ['pt_BR', 'pt-br'], ['../..', 'site']]"));
    assertThat(site.file("search-index/pt-br/words-0.json")).contains("cha").doesNotContain("tea");
    assertThat(site.file("search-index/en/text-0.json")).contains("Tea").doesNotContain("Secret");
  }

  @Test
  void thePiecesCanBeLeftOut() {
    assertThat(build(folder, "search: {index: false}", "a.md", "A").files().keySet())
        .filteredOn(path -> path.startsWith("search"))
        .containsExactly("search.json");
  }

  @Test
  void canBeTurnedOff() {
    TestSite site = build(folder, "search: false", "a.md", "A");
    assertThat(site.files()).doesNotContainKeys("search.json", "search-index/locales.json");
    assertThat(html(site, "a/index.html").select(".open-search, dialog")).isEmpty();
  }
}
