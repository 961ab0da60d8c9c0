package dev.frontis.sitetests.theme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SidebarTest {
  private static final String NAVIGATION =
      """
      - a.md
      - {title: Guide, children: [b.md]}
      - title: Links
        children:
          - {title: Source, url: "https://example.org/source"}
          - {title: Chat, url: "https://example.org/chat"}
      """;

  @TempDir Path folder;

  @Test
  void aLongFlatListStaysOutOfEachPage() {
    StringBuilder nav = new StringBuilder("site_name: Tea\nnav:\n- index.md\n- all-pages.md\n");
    for (int i = 0; i < 2000; i++) {
      nav.append("- Leaf %d: https://example.org/%d\n".formatted(i, i));
    }
    Map<String, String> files =
        TestSite.in(folder, "mkdocs.yml", nav.toString())
            .with("docs/index.md", "# Home", "docs/all-pages.md", "# The site's own")
            .build()
            .files();
    assertThat(files.get("index.html")).hasSizeLessThan(5000).contains("all-pages-2.html#children");
    assertThat(Jsoup.parse(files.get("all-pages-2.html")).select("#children a")).hasSize(2002);
  }

  @Test
  void aTreeOfTheSitesOwnThatKnowsNoFoldingLosesNoLink() {
    String tree =
        """
        {% for item in items %}<a href="{{ item.href }}">{{ item.title }}</a>
        {% if item.children %}{% render "theme/tree", items: item.children %}{% endif %}{% endfor %}""";
    assertThat(sidebar("expand: false", "tree", tree)).isEqualTo("A Guide Links Source Chat");
  }

  @Test
  void aSidebarOfTheSitesOwnCanStillDrawTheTree() {
    String sidebar = "<nav id=sidebar>{% render 'theme/tree', items: navigation.sidebar %}</nav>";
    assertThat(sidebar("", "sidebar", sidebar)).isEqualTo("A Guide B Links Source Chat");
  }

  private String sidebar(String settings, String part, String template) {
    TestSite site =
        TestSite.in(folder, "frontis.config.yml", "theme: frontis\nnavigation: {" + settings + "}")
            .with("src/a.md", "# A", "src/b.md", "# B", "src/_data/navigation.yml", NAVIGATION)
            .with("src/_components/theme/" + part + ".liquid", template)
            .build(options -> options.strict(true));
    assertThat(site.files()).doesNotContainKey("all-pages.html");
    return Jsoup.parse(site.file("a/index.html")).select("#sidebar").text();
  }
}
