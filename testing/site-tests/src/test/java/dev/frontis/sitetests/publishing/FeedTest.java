package dev.frontis.sitetests.publishing;

import static dev.frontis.engine.testing.TestSite.page;
import static dev.frontis.sitetests.publishing.Published.AWKWARD;
import static dev.frontis.sitetests.publishing.Published.HOME;
import static dev.frontis.sitetests.publishing.Published.build;
import static dev.frontis.sitetests.publishing.Published.html;
import static dev.frontis.sitetests.publishing.Published.site;
import static dev.frontis.sitetests.publishing.Published.xml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeedTest {
  @TempDir Path folder;

  @Test
  void listsTheNewestPostsAtTheirWholeAddresses() {
    TestSite site =
        build(
            folder,
            "feed: {posts_limit: 2}",
            "_posts/2024-01-01-a.md",
            "A",
            "_posts/2024-01-02-b.md",
            page("last_modified_at: 2024-06-01", "B"),
            "_posts/2024-01-03-c.md",
            "*C*",
            "_posts/2024-01-04-d.md",
            page("feed: false", "D"));
    assertThat(xml(site, "feed.xml", "//entry/link/@href"))
        .containsExactly(HOME + "c/", HOME + "b/");
    assertThat(xml(site, "feed.xml", "//content")).containsExactly("<p><em>C</em></p>", "<p>B</p>");
    assertThat(xml(site, "feed.xml", "/feed/updated")).containsExactly("2024-06-01T00:00:00+00:00");
    assertThat(html(site, "a/index.html").select("link[rel=alternate]").attr("href"))
        .isEqualTo(HOME + "feed.xml");
  }

  @Test
  void textStaysText() {
    String quoted = "'" + AWKWARD + "'";
    TestSite site =
        build(
            folder,
            "title: " + quoted,
            "_posts/2024-01-01-a.md",
            page(
                "title: %1$s\ndescription: %1$s\nauthor: %1$s\ntags: [%1$s]".formatted(quoted),
                "A"));
    assertThat(xml(site, "feed.xml", "//title | //name | //@term | //@title"))
        .hasSize(6)
        .containsOnly(AWKWARD);
    assertThat(Jsoup.parse(xml(site, "feed.xml", "//summary").get(0)).text()).isEqualTo(AWKWARD);
  }

  @Test
  void aControlCharacterDoesNotBreakIt() {
    TestSite site =
        build(folder, "", "_posts/2024-01-01-a.md", page("title: \"a\\bb\"", "c\u001bd"));
    assertThat(xml(site, "feed.xml", "//entry/title | //content"))
        .containsExactly("ab", "<p>cd</p>");
  }

  @Test
  void tagsCategoriesAndCollectionsGetFeedsOfTheirOwn() {
    TestSite site =
        build(
            folder,
            "collections: {notes: {output: true}}\nfeed: {tags: true, categories: ['F# news'], collections: [notes]}",
            "_posts/2024-01-01-a.md",
            page("tags: [Tea, C#]\ncategory: 'F# news'", "A"),
            "_posts/2024-01-02-b.md",
            page("tags: [tea, C]", "B"),
            "_notes/n.md",
            "N");
    assertThat(xml(site, "feed/by_tag/tea.xml", "//entry/title")).containsExactly("B", "A");
    assertThat(xml(site, "feed/by_tag/c.xml", "//entry/title")).containsExactly("B");
    assertThat(xml(site, "feed/by_tag/c-sharp.xml", "/feed/id"))
        .containsExactly(HOME + "feed/by_tag/c-sharp.xml");
    assertThat(xml(site, "feed/F# news.xml", "/feed/id | //entry/title"))
        .containsExactly(HOME + "feed/F%23%20news.xml", "A");
    assertThat(xml(site, "feed/notes.xml", "//entry/title")).containsExactly("N");
  }

  @Test
  void theThemeLinksToItWhereverItIs() {
    TestSite site =
        build(
            folder,
            "feed: {collections: {posts: {path: atom.xml}}}",
            "_posts/2024-01-01-a.md",
            "A");
    assertThat(site.files()).containsKey("atom.xml").doesNotContainKey("feed.xml");
    assertThat(html(site, "index.html").select("footer a").attr("href"))
        .isEqualTo("/base/atom.xml");
  }

  @Test
  void givesWayToTheSitesOwnAndCanBeTurnedOff() {
    assertThat(build(folder.resolve("own"), "", "feed.xml", "<mine/>").file("feed.xml"))
        .isEqualTo("<mine/>");
    TestSite off = build(folder.resolve("off"), "feed: false", "_posts/2024-01-01-a.md", "A");
    assertThat(off.files()).doesNotContainKey("feed.xml");
    assertThat(off.file("index.html")).doesNotContain("feed.xml");
  }

  @Test
  void aLimitThatIsNoNumberIsAnErrorAtItsLine() {
    assertThat(site(folder, "feed:\n  posts_limit: many").fail())
        .singleElement()
        .asString()
        .startsWith("frontis.config.yml:6:")
        .contains("posts_limit", "many");
  }
}
