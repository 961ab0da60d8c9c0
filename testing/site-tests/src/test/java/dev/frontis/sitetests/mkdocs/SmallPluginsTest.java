package dev.frontis.sitetests.mkdocs;

import static dev.frontis.engine.testing.TestSite.page;
import static dev.frontis.sitetests.mkdocs.Projects.all;
import static dev.frontis.sitetests.mkdocs.Projects.pagePaths;
import static dev.frontis.sitetests.mkdocs.Projects.words;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.git.Git;
import dev.frontis.engine.testing.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plugins of MkDocs that need no test class of their own. */
class SmallPluginsTest {
  @TempDir Path folder;

  @Test
  void rssKeepsItsFilesAndTheIdsOfItsEntries() {
    String config =
        """
        site_url: https://example.org/tea/
        plugins:
          - blog
          - rss:
              match_path: blog/posts/
              length: 2
              categories: [categories]
              url_parameters: {from: a feed}
              date_from_meta: {as_creation: date, as_update: changed, datetime_format: "%d.%m.%Y %H:%M", default_time: "09:30", default_timezone: Europe/Berlin}
        """;
    TestSite site =
        Projects.with(
                folder,
                config,
                "blog/.authors.yml",
                "authors: {a: {name: Ann & Bo}}",
                "blog/posts/p.png",
                "12345",
                "blog/posts/a.md",
                page(
                    "date: 2024-03-04\nauthors: [a]\ncategories: [<Tea>]\nimage: p.png",
                    "# A & B\n\n[Up](../../index.md)\n\n<!-- more -->\n\nRest"),
                "blog/posts/b.md",
                page("date: {created: 2023-01-01}", "# Long\n\n" + "word ".repeat(99)),
                "blog/posts/c.md",
                page("date: 2020-01-01\nchanged: 5.7.2025 8:00\ndescription: Old <i>", "# Old"),
                "blog/posts/d.md",
                page("date: 2025-01-01\ndraft: true", "# Secret"))
            .build();

    assertThat(site.file("feed_rss_created.xml"))
        .containsSubsequence(
            "<title>A &amp; B</title>",
            "<dc:creator>Ann &amp; Bo</dc:creator>",
            "<category>&lt;Tea&gt;</category>",
            "href=&quot;https://example.org/tea/&quot;",
            "<link>https://example.org/tea/blog/2024/03/04/a--b/?from=a+feed</link>",
            "<pubDate>Mon, 04 Mar 2024 09:30:00 +0100</pubDate>",
            "<guid>https://example.org/tea/blog/2024/03/04/a--b/</guid>",
            "<enclosure url=\"https://example.org/tea/blog/p.png\" type=\"image/png\" length=\"5\"/>",
            "<title>Long</title>",
            "...</description>")
        .doesNotContain("Rest", "Old", "Secret");
    assertThat(site.file("feed_rss_updated.xml"))
        .containsSubsequence(
            "Old &amp;lt;i&amp;gt;", "Sat, 05 Jul 2025 08:00:00 +0200", "A &amp; B");
    assertThat(site.file("feed_json_created.json"))
        .contains("\"date_published\":\"2024-03-04T09:30:00+01:00\"");
    assertThat(site.file("index.html")).contains("href=\"/tea/feed_rss_created.xml\"");
  }

  @Test
  void aDateOfCreationNeedsNoAuthorsInAStrictBuild() throws Exception {
    TestSite site =
        Projects.with(
            folder, "plugins: [{git-revision-date-localized: {enable_creation_date: true}}]");
    git("2020-01-01", "init", "-q");
    commit("2020-01-02", "Ann");
    site.build(options -> options.strict(true));

    assertThat(site.problems()).isEmpty();
    assertThat(words(site, "index.html", "source").get(0)).contains("Created 2 January 2020");
  }

  @Test
  void gitGivesTheFirstDateAcrossARenameAndTheAuthorsAsText() throws Exception {
    String text = "# Tea\n\nBy {{ git_page_authors }} on {{ git_revision_date_localized }}.\n";
    TestSite site =
        Projects.with(
            folder,
            "site_url: https://example.org\nplugins: [rss, git-authors, {git-revision-date-localized: {enable_creation_date: true, type: iso_date}}]",
            "old.md",
            text);
    git("2020-01-01", "init", "-q");
    commit("2020-01-02", "Zoe *Z* {{ 1 }}");
    Files.move(folder.resolve("docs/old.md"), folder.resolve("docs/new.md"));
    commit("2021-03-04", "Ann");
    site.with("docs/new.md", text + "\nMore\n");
    commit("2022-05-06", "Ann");
    site.build();

    assertThat(words(site, "new/index.html", "prose"))
        .containsExactly("By Ann, Zoe *Z* {{ 1 }} on 2022-05-06. More");
    assertThat(words(site, "new/index.html", "source").get(0))
        .contains("Created 2 January 2020", "Contributors: Ann, Zoe");
    assertThat(site.file("feed_rss_created.xml"))
        .containsSubsequence("/new/", "04 Mar 2021", "Home", "02 Jan 2020");
    assertThat(site.file("feed_rss_updated.xml")).contains("06 May 2022");
  }

  private void commit(String day, String author) throws Exception {
    git(day, "add", "-A");
    git(
        day,
        "-c",
        "user.name=" + author,
        "-c",
        "user.email=a@example.org",
        "-c",
        "commit.gpgsign=false",
        "commit",
        "-qm",
        "Change");
  }

  private void git(String day, String... arguments) throws Exception {
    ProcessBuilder git = Git.command(folder, List.of(arguments));
    git.environment().put("GIT_AUTHOR_DATE", day + "T12:00:00Z");
    git.environment().put("GIT_COMMITTER_DATE", day + "T12:00:00Z");
    try {
      assertThat(git.start().waitFor()).isZero();
    } catch (IOException noGit) {
      Assumptions.abort("git is not installed");
    }
  }

  @Test
  void glightboxLinksThePicturesThatAreNoLinksAndOnlyTheirPagesGetTheViewer() {
    TestSite site =
        Projects.with(
                folder,
                "markdown_extensions: [attr_list]\nplugins: [{glightbox: {auto_caption: true, skip_classes: [icon]}}]",
                "p.png",
                "",
                "a.md",
                "![A \"<b>](p.png) [![](p.png)](index.md) ![](p.png){.off-glb} ![](p.png){.icon}",
                "b.md",
                page("glightbox: false", "![A](p.png)"))
            .build();

    assertThat(all(site, "a/index.html", "glightbox")).hasSize(1);
    assertThat(site.file("a/index.html"))
        .contains(
            "<a class=\"glightbox\" href=\"/p.png\" data-title=\"A &quot;", "/assets/lightbox.js");
    assertThat(site.file("b/index.html") + site.file("index.html")).doesNotContain("lightbox");
  }

  @Test
  void minifyShortensPagesAndGivesFilesTheirOtherNames() {
    String config =
        "plugins: [{minify: {minify_html: true, minify_js: true, js_files: [js/*.js]}}]";
    TestSite site = Projects.with(folder, config, "js/a.js", "tea()", "a.md", "one    two").build();

    assertThat(site.file("a/index.html")).contains("one two");
    assertThat(site.files()).containsEntry("js/a.min.js", "tea()").containsKey("js/a.js");
  }

  @Test
  void excludeHoldsFilesBack() {
    String config = "plugins: [{exclude: {glob: ['old/*', '*.html'], regex: ['.*\\.(tmp|bin)$']}}]";
    TestSite site =
        Projects.with(folder, config, "old/deep/a.md", "# Secret", "a.tmp", "Secret", "a.tmpl", "")
            .build();

    assertThat(site.files()).containsKeys("a.tmpl", "404.html");
    assertThat(String.join("", site.files().values())).doesNotContain("Secret");
  }

  @Test
  void autolinksFindsAFileByItsName() {
    TestSite site =
        Projects.with(
                folder,
                "plugins: [autolinks]",
                "a/b/tea.md",
                "",
                "img/p.png",
                "",
                "c/d.md",
                "[T](tea.md#x) ![](p.png)")
            .build();

    assertThat(site.file("c/d/index.html")).contains("href=\"/a/b/tea/#x\"", "src=\"/img/p.png\"");
  }

  @ParameterizedTest
  @CsvSource({"roamlinks", "ezlinks"})
  void wikiLinksFindFilesByName(String plugin) {
    String text = "[[Green tea#Hot water|Brew]] ![[p.png]] [T](p.png) %%kept%%";
    TestSite site =
        Projects.with(
                folder,
                "plugins: [" + plugin + "]",
                "a/Green tea.md",
                "## Hot water",
                "img/p.png",
                "",
                "c/d.md",
                text)
            .build();

    assertThat(site.file("c/d/index.html"))
        .contains(
            "href=\"/a/Green%20tea/#hot-water\">Brew<",
            "src=\"/img/p.png\"", "href=\"/img/p.png\"", "%%kept%%");
    assertThat(site.problems()).isEmpty();
  }

  @Test
  void sameDirPublishesNoCodeFromBesideTheConfig() {
    TestSite site =
        TestSite.in(
                folder,
                "mkdocs.yml",
                "site_name: A\ndocs_dir: .\nplugins: [same-dir]",
                "README.md",
                "# A")
            .with("setup.py", "", "CNAME", "", "a.css", "", "img/a.png", "")
            .build()
            .build();

    assertThat(site.files())
        .containsKeys("index.html", "CNAME", "a.css", "img/a.png", "404.html")
        .doesNotContainKeys("setup.py", "mkdocs.yml", "site/index.html");
  }

  @Test
  void offlineWritesEachPageAsAFile() {
    assertThat(pagePaths(Projects.with(folder, "plugins: [offline]", "a.md", "").build()))
        .containsExactly("a.html", "index.html");
  }
}
