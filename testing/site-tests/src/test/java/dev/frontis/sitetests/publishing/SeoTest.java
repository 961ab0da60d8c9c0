package dev.frontis.sitetests.publishing;

import static dev.frontis.engine.testing.TestSite.page;
import static dev.frontis.sitetests.publishing.Published.AWKWARD;
import static dev.frontis.sitetests.publishing.Published.HOME;
import static dev.frontis.sitetests.publishing.Published.build;
import static dev.frontis.sitetests.publishing.Published.html;
import static dev.frontis.sitetests.publishing.Published.site;
import static dev.frontis.sitetests.publishing.Published.xml;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeoTest {
  @TempDir Path folder;

  private static String meta(Document page, String name) {
    return page.select("meta[name='%1$s'], meta[property='%1$s']".formatted(name)).attr("content");
  }

  @Test
  void textStaysText() {
    String quoted = "'" + AWKWARD + "'";
    TestSite site =
        build(
            folder,
            "title: Site",
            "_posts/2024-01-01-a.md",
            page("title: %1$s\ndescription: %1$s\nauthor: %1$s".formatted(quoted), "A"));
    Document page = html(site, "a/index.html");
    assertThat(page.title()).isEqualTo(AWKWARD + " | Site");
    assertThat(List.of("og:title", "description", "og:description", "author"))
        .allSatisfy(name -> assertThat(meta(page, name)).isEqualTo(AWKWARD));
    JsonObject data =
        JsonParser.parseString(page.select("script[type$=json]").html()).getAsJsonObject();
    assertThat(data.get("headline").getAsString()).isEqualTo(AWKWARD);
    assertThat(data.get("url").getAsString()).isEqualTo(HOME + "a/");
  }

  @Test
  void theHomePageGoesByTheSitesNameAndOthersByTheirOpening() {
    TestSite site =
        build(folder, "title: Site\ntagline: Motto", "a.md", "# A\n\nFish &amp; *chips*.\n\nMore.");
    assertThat(html(site, "index.html").title()).isEqualTo("Site | Motto");
    assertThat(meta(html(site, "a/index.html"), "description")).isEqualTo("Fish & chips.");
  }

  @Test
  void pagesOfAListNameTheirNeighboursWithTheBasePathOnce() {
    TestSite site =
        build(
            folder,
            "pagination: {per_page: 1}",
            "_posts/2024-01-01-a.md",
            "A",
            "_posts/2024-01-02-b.md",
            "B",
            "_posts/2024-01-03-c.md",
            "C");
    Document second = html(site, "page/2/index.html");
    assertThat(
            second.select("link[rel=canonical], link[rel=prev], link[rel=next]").eachAttr("href"))
        .containsExactly(HOME + "page/2/", HOME, HOME + "page/3/");
    assertThat(second.select(".pagination a").eachAttr("href"))
        .containsExactly("/base/", "/base/page/3/");
  }

  @Test
  void aDescribedImageHasTheTypeThatSchemaOrgDefines() {
    TestSite site = build(folder, "", "a.md", page("image: {path: /pot.png, alt: A pot}", ""));
    assertThat(html(site, "a/index.html").select("script[type$=json]").html())
        .contains("\"ImageObject\"");
  }

  @Test
  void anImageIsFoundBesideItsPageOrElseAtTheRoot() {
    TestSite site =
        build(
            folder,
            "image: site.png",
            "_posts/2024-01-01-a/index.md",
            page("image: 'cup #1.png'", ""),
            "_posts/2024-01-01-a/cup #1.png",
            "",
            "guide/b.md",
            page("image: {path: ./pot.png, alt: A pot}", ""),
            "guide/pot.png",
            "",
            "guide/c.md",
            page("image: images/tin.png", ""),
            "guide/d.md",
            "",
            "guide/site.png",
            "");
    assertThat(List.of("a", "guide/b", "guide/c", "guide/d"))
        .map(name -> meta(html(site, name + "/index.html"), "og:image"))
        .containsExactly(
            HOME + "a/cup%20%231.png",
            HOME + "guide/pot.png",
            HOME + "images/tin.png",
            HOME + "site.png");
    assertThat(xml(site, "feed.xml", "//@url")).containsOnly(HOME + "a/cup%20%231.png");
  }
}
