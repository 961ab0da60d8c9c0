package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Features that must agree with each other. */
class CombinationsTest {
  @TempDir Path folder;

  private TestSite site(String config, String... files) {
    return TestSite.in(folder, "frontis.config.yml", config).with(files);
  }

  @Test
  void theIndexOfAFolderGoesByItsNameInEveryCollection() {
    TestSite site =
        site(
                "show_drafts: true\npermalink: /posts/:slug/\ncollections: {teas: {output: true, permalink: '/tea/:slug/'}}",
                "_posts/2020-01-01-first-flush/index.md",
                page("", "{{ data.title }}"),
                "_drafts/next/index.md",
                page("", "{{ data.title }}"),
                "_teas/sencha/index.md",
                page("", "{{ data.title }}"),
                "_teas/sencha/cup.png",
                "")
            .build();
    assertThat(site.file("posts/first-flush/index.html")).isEqualTo("<p>First Flush</p>");
    assertThat(site.file("posts/next/index.html")).isEqualTo("<p>Next</p>");
    assertThat(site.file("tea/sencha/index.html")).isEqualTo("<p>Sencha</p>");
    assertThat(site.files()).containsKey("tea/sencha/cup.png");
  }

  @Test
  void theCodeOfAProjectDoesNotHideItsMarkdown() {
    TestSite site =
        TestSite.in(folder, "README.md", "# Tool", "docs/use.md", "# Use", "src/main.c", "");
    assertThat(site.build().files()).containsKey("docs/use/index.html").doesNotContainKey("main.c");
    assertThat(site.with("src/about.md", "# About").build().files())
        .containsKey("about/index.html")
        .doesNotContainKey("docs/use/index.html");
  }

  @Test
  void theFeedOfATagHasTheTermsAndTheSlugOfItsPage() {
    TestSite site =
        site(
                "theme: frontis\nfeed: {tags: {except: [misc]}}",
                "_posts/2020-01-01-one.md",
                page("tags: [Green Tea, 'C#', Misc, CI/CD]", ""),
                "_posts/2020-01-02-two.md",
                page("tags: [green-tea]", ""))
            .build();
    assertThat(site.files().keySet())
        .contains("tags/green-tea/index.html", "tags/c-sharp/index.html", "tags/ci-cd/index.html")
        .filteredOn(path -> path.startsWith("feed/"))
        .containsExactlyInAnyOrder(
            "feed/by_tag/green-tea.xml", "feed/by_tag/c-sharp.xml", "feed/by_tag/ci-cd.xml");
    assertThat(site.file("feed/by_tag/green-tea.xml")).contains("/one/", "/two/");
  }

  @Test
  void theListOfRedirectsHasTheBasePathOnBothSides() {
    TestSite site =
        site(
            "base_path: /b\nredirect_from: {json: true}",
            "new.md",
            page("redirect_from: '/old #é/'", ""));
    assertThat(site.build().file("redirects.json"))
        .isEqualTo("{\"/b/old%20%23%C3%A9/\":\"/b/new/\"}");
  }

  @Test
  void anyKeyIsAPlaceholder() {
    TestSite site =
        site(
                "",
                "_data/teas.csv",
                "Name,Année 1\nSencha,2020\n",
                "teas/tea.html",
                page(
                    "generate: {data: teas}\ntitle: ':Name of :Année 1'\npermalink: '/:Année 1/:slug/'",
                    "{{ data.title }}"),
                "a.md",
                page("partNo2: X 1\npermalink: /:partNo2/", ""))
            .build();
    assertThat(site.files()).containsOnlyKeys("2020/sencha/index.html", "x-1/index.html");
    assertThat(site.file("2020/sencha/index.html")).isEqualTo("Sencha of 2020");
  }

  @Test
  void aPageInAnotherFormatIsPaginatedInThatFormat() {
    TestSite site =
        site(
                "",
                "list.json.liquid",
                page("paginate: {per_page: 1}", "{{ paginator.next_page_path }}"),
                "_posts/2020-01-01-a.md",
                page("", ""),
                "_posts/2020-01-02-b.md",
                page("", ""))
            .build();
    assertThat(site.file("list.json")).isEqualTo("/list/page/2.json");
    assertThat(site.files()).containsKey("list/page/2.json");
  }

  @Test
  void theImageBesideAPostIsFoundWhateverItsUrl() {
    TestSite site =
        site(
                "url: https://example.org\npermalink: simple_ext",
                "_posts/2020-01-01-a/index.md",
                page("image: a.png", ""),
                "_posts/2020-01-01-a/a.png",
                "",
                "_posts/2020-01-02-b.md",
                page("image: b.png", ""),
                "_posts/b.png",
                "")
            .build();
    assertThat(site.files()).containsKeys("posts/2020-01-01-a/a.png", "posts/b.png");
    assertThat(site.file("feed.xml"))
        .contains(
            "https://example.org/posts/2020-01-01-a/a.png", "https://example.org/posts/b.png");
  }

  @Test
  void aWrittenSummaryOpensNoTagInAList() {
    TestSite site =
        site(
                "theme: frontis\nfeed: true",
                "_posts/2020-01-01-a.md",
                page("summary: if a <b then", ""))
            .build();
    assertThat(site.file("index.html")).contains("<p>if a &lt;b then</p>");
    assertThat(site.file("feed.xml")).contains("if a &amp;lt;b then");
  }
}
