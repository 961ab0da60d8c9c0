package dev.frontis.sitetests.publishing;

import static dev.frontis.engine.testing.TestSite.page;
import static dev.frontis.sitetests.publishing.Published.AWKWARD;
import static dev.frontis.sitetests.publishing.Published.build;
import static dev.frontis.sitetests.publishing.Published.html;
import static dev.frontis.sitetests.publishing.Published.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuiltInThemeTest {
  @TempDir Path folder;

  @Test
  void aBareFolderBecomesASite() {
    TestSite site =
        TestSite.in(
                folder,
                "README.md",
                "# My *notes*\n\nSee [setup](guide/setup.md#two) and {{ braces }}.",
                "guide/setup.md",
                "# Setting up\n\nFirst things.\n\n## One\n\n## Two\n\n[Back](../README.md)",
                "guide/use.md",
                "No heading.")
            .build(options -> options.strict(true));
    Document home = html(site, "index.html");
    assertThat(home.title()).isEqualTo("My notes");
    assertThat(home.select(".prose").text()).isEqualTo("See setup and {{ braces }}.");
    assertThat(home.select(".prose a").attr("href")).isEqualTo("/guide/setup/#two");
    assertThat(home.select(".sidebar a").eachText()).containsExactly("Guide", "Setting up", "Use");
    assertThat(html(site, "guide/setup/index.html").select("h1, .outline a, h2").eachText())
        .containsExactly("Setting up", "One", "Two", "One", "Two");
    assertThat(html(site, "guide/index.html").select(".cards li").eachText())
        .containsExactly("Setting up First things.", "Use No heading.");
  }

  @Test
  void aTitleIsShownOnceAndBadgesAreNeitherTitleNorSummary() {
    TestSite site =
        build(
            folder,
            "",
            "a.md",
            "<!--\n# Not this\n-->\n[![CI](ci.svg)](ci)\n\n# Tool\n\n![Logo](logo.png)\n\nIt works.",
            "b.md",
            page("title: Twice", "# Twice"),
            "c.md",
            page("title: Own", "# Section"));
    assertThat(html(site, "index.html").select(".cards li").eachText())
        .containsExactly("Tool It works.", "Twice", "Own");
    assertThat(html(site, "a/index.html").select("meta[name=description]").attr("content"))
        .isEqualTo("It works.");
    assertThat(List.of("a", "b", "c"))
        .map(name -> html(site, name + "/index.html").select("h1").text())
        .containsExactly("Tool", "Twice", "Own Section");
  }

  @Test
  void itsOwnPagesRenderInASiteThatTurnsTemplatesOff() {
    TestSite site = build(folder, "template_engine: none", "a.md", page("redirect_from: /b/", ""));
    assertThat(html(site, "404.html").select(".prose a").attr("href")).isEqualTo("/base/");
    assertThat(site.files().values()).noneMatch(text -> text.contains("{%"));
  }

  @Test
  void theWordsOfItsOwnPagesCanBeTranslated() {
    TestSite site =
        build(
            folder,
            "navigation: {header: false}",
            "_data/words.yml",
            "{home: Start, not_found: Fehlt, not_found_text: Leer., tagged: 'Zu :prototype-term'}",
            "_posts/2024-01-01-a.md",
            page("tags: [Tee]", "A"),
            "b.md",
            "B");
    assertThat(html(site, "404.html").title()).startsWith("Fehlt |");
    assertThat(html(site, "404.html").select(".prose").text()).startsWith("Leer.");
    assertThat(html(site, "tags/tee/index.html").select("h1").text()).isEqualTo("Zu Tee");
    assertThat(html(site, "b/index.html").select("a[rel=prev]").text()).isEqualTo("Previous Start");
  }

  @Test
  void itsStylesFollowTheDirectionOfTheText() {
    assertThat(build(folder, "", "a.md", "A").file("assets/theme.css"))
        .contains("margin-inline-start")
        .doesNotContainPattern("\\b(left|right) *[:;]");
  }

  @Test
  void aFolderWithNoIndexGoesByItsName() {
    TestSite site =
        TestSite.in(folder.resolve("field-notes"), "a.md", "A")
            .build(options -> options.strict(true));
    Document home = html(site, "index.html");
    assertThat(List.of(home.title(), home.select("h1").text())).containsOnly("Field notes");
  }

  @Test
  void eachTagGetsAPageUnlessTheSiteExcludesThem() {
    String[] post = {"_posts/2024-01-01-a.md", page("tags: [Tea, C#]", "A")};
    TestSite site = build(folder.resolve("with"), "", post);
    assertThat(html(site, "a/index.html").select(".terms a").eachAttr("href"))
        .containsExactly("/base/tags/tea/", "/base/tags/c-sharp/");
    assertThat(html(site, "tags/tea/index.html").select(".posts a").text()).isEqualTo("A");
    assertThat(build(folder.resolve("without"), "exclude: [tags]", post).files())
        .doesNotContainKey("tags/tea/index.html");
  }

  @Test
  void textStaysTextInEveryLayout() {
    String quoted = "'" + AWKWARD + "'";
    String described = "title: %1$s\ndescription: %1$s\n".formatted(quoted);
    String post = page(described + "author: %1$s\ntags: [%1$s]".formatted(quoted), "");
    TestSite site =
        build(
            folder,
            described,
            "_posts/2024-01-01-a.md",
            post,
            "_posts/2024-01-02-b.md",
            post,
            "c/index.md",
            page(described + "listing: true", ""),
            "c/d.md",
            page(described, ""),
            "e.md",
            page(described + "layout: list", ""));
    List<String> pages =
        site.files().keySet().stream().filter(path -> path.endsWith(".html")).toList();
    assertThat(pages)
        .hasSize(8)
        .allSatisfy(
            path -> {
              assertThat(html(site, path).select("b")).isEmpty();
              assertThat(html(site, path).select(".brand").text()).isEqualTo(AWKWARD);
            });
  }

  @Test
  void everyLayoutIsCleanWithTheLeastAndTheMostThatAPageCanSay() {
    TestSite site =
        build(
            folder,
            "navigation: {header: false}",
            "_data/authors.yml",
            "ed: {name: The editor}",
            "_posts/2024-01-01-a.md",
            page("author: ed\ntoc: true", "## One\n\n## Two"),
            "_posts/2024-01-02-b.md",
            page("author: {name: A guest}", ""),
            "_posts/2024-01-03-c.md",
            page("author: [One, Two]", ""),
            "_posts/undated.md",
            "# Heading",
            "home.md",
            page("layout: home\nposts: 1", "# Own heading"),
            "list.md",
            page("layout: list", ""),
            "post.md",
            page("layout: post", ""),
            "plain.html",
            page("layout: default", "{% render 'note', content: 'Hi' %}"));
    assertThat(List.of("a", "b", "c"))
        .map(name -> html(site, name + "/index.html").select(".byline span").text())
        .containsExactly("The editor", "A guest", "One, Two");
    assertThat(List.of("undated", "home", "list", "post"))
        .map(name -> html(site, name + "/index.html").select("h1").text())
        .containsExactly("Heading", "Own heading", "List", "Post");
  }
}
