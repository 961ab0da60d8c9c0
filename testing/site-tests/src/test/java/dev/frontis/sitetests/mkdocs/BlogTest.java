package dev.frontis.sitetests.mkdocs;

import static dev.frontis.engine.testing.TestSite.page;
import static dev.frontis.sitetests.mkdocs.Projects.all;
import static dev.frontis.sitetests.mkdocs.Projects.outline;
import static dev.frontis.sitetests.mkdocs.Projects.pagePaths;
import static dev.frontis.sitetests.mkdocs.Projects.words;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.engine.testing.MkDocs;
import dev.frontis.engine.testing.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The addresses, orders and times that are expected are those of Material for MkDocs 9.7.6. */
class BlogTest {
  private static final String AUTHORS =
      """
      authors:
        ann: {name: Ann <Lee>, description: Brewer, avatar: ann.png}
        bo: {name: Bo, description: Taster, avatar: "https://example.org/bo.png", slug: b}
      """;

  @TempDir Path folder;

  private TestSite blog(String options) {
    return Projects.with(
        folder,
        "markdown_extensions: [footnotes, admonition]\nplugins: [meta, tags, {blog: {"
            + options
            + "}}]",
        "blog/index.md",
        "# News\n\nFresh words",
        "blog/.authors.yml",
        AUTHORS,
        "ann.png",
        "A",
        "blog/posts/pot.png",
        "P",
        "blog/posts/first_one.md",
        page(
            "date: {created: 2024-03-04, updated: 2024-05-06}\nauthors: [ann, bo]\ncategories: [Green Tea, C++]",
            "# Thé is `out`!\n\n![Pot](pot.png) [More](#later)\n\n## Soon\n\n<!-- more -->\n\n## Later\n\n"
                + "word ".repeat(600)),
        "blog/posts/old/.meta.yml",
        "categories: [Green Tea]",
        "blog/posts/old/b.md",
        page("date: 2022-01-02\ntitle: Pinned <b>\npin: true\nreadtime: 7", "## Soon"),
        "blog/posts/old/c.md",
        page("date: 2023-12-31T23:30:00-05:00\nslug: own", "# Late"));
  }

  @Test
  void postsAndListsHaveTheirAddressesAndTheirPlaceInTheNavigation() {
    TestSite site = blog("authors_profiles: true, pagination_per_page: 2").build();

    assertThat(pagePaths(site))
        .containsExactly(
            "blog/2022/01/02/pinned/index.html",
            "blog/2023/12/31/own/index.html",
            "blog/2024/03/04/thé-is-out/index.html",
            "blog/archive/2022/index.html",
            "blog/archive/2023/index.html",
            "blog/archive/2024/index.html",
            "blog/author/ann/index.html",
            "blog/author/b/index.html",
            "blog/category/c/index.html",
            "blog/category/green-tea/index.html",
            "blog/category/green-tea/page/2/index.html",
            "blog/index.html",
            "blog/page/2/index.html",
            "index.html");
    assertThat(site.files()).containsKey("blog/pot.png").doesNotContainKey("blog/posts/pot.png");
    assertThat(outline(site, "index.html"))
        .isEqualTo(
            "Home, Blog [News, Archive [2022, 2024, 2023], Categories [C++, Green Tea], Authors [Ann <Lee>, Bo]]");
    assertThat(site.file("blog/index.html")).contains("Fresh words", "href=\"/blog/page/2/\"");
    assertThat(site.file("blog/page/2/index.html"))
        .contains("<h1>News</h1>", "Late")
        .doesNotContain("Fresh words");
    assertThat(site.problems()).isEmpty();
  }

  @Test
  void materialWritesTheSamePagesWithTheSameHeadingsAndTimes(@TempDir Path real)
      throws IOException {
    MkDocs mkdocs = MkDocs.find();
    TestSite site = blog("authors_profiles: true, pagination_per_page: 2").build();
    mkdocs.build(folder, real);

    try (Stream<Path> files = Files.walk(real)) {
      assertThat(
              files
                  .filter(it -> it.endsWith("index.html"))
                  .map(it -> real.relativize(it).toString()))
          .containsExactlyInAnyOrderElementsOf(pagePaths(site));
    }
    for (String path : pagePaths(site)) {
      Html theirs = Html.of(Files.readString(real.resolve(path)));
      Html ours = Html.of(site.file(path));
      assertThat(ours.elements("time").stream().map(HtmlElement::text).toList())
          .as(path)
          .isEqualTo(theirs.elements("time").stream().map(HtmlElement::text).toList());
      assertThat(headings(ours)).as(path).isEqualTo(headings(theirs));
      assertThat(minutes(ours)).as(path).isEqualTo(minutes(theirs));
    }
  }

  private static List<String> headings(Html html) {
    return html.elements("h2", "h3").stream()
        .map(it -> it.tag() + it.text().strip())
        .filter(it -> !it.contains("Pinned"))
        .toList();
  }

  private static List<String> minutes(Html html) {
    return Pattern.compile("\\d+ min read")
        .matcher(html.text())
        .results()
        .map(it -> it.group())
        .toList();
  }

  @Test
  void aListShowsEachExcerptOneLevelLowerWithLinksThatStillLead() {
    TestSite site = blog("").build();
    List<String> excerpts = all(site, "blog/index.html", "excerpt");
    String post = "/blog/2024/03/04/th%C3%A9-is-out/";

    assertThat(excerpts).hasSize(3);
    assertThat(excerpts.get(0))
        .contains("Pinned &lt;b&gt;</a></h2>", "<h3 id=\"soon\">", "7 min read")
        .doesNotContain("Continue");
    assertThat(excerpts.get(1))
        .contains(
            "<h2 id=\"the-is-out\"><a href=\"" + post + "\">",
            "src=\"/blog/pot.png\"",
            "href=\"" + post + "#later\"")
        .contains("<h3 id=\"soon_1\">", "Continue reading", "Ann &lt;Lee&gt;")
        .doesNotContain("word", "Bo");
  }

  @Test
  void aPostShowsItsDetailsAndItsRelatedLinks() {
    TestSite site =
        blog("")
            .with(
                "docs/blog/posts/secret.md",
                page("date: 2020-01-01\ndraft: true", "# Samovar"),
                "docs/blog/posts/l.md",
                page(
                    "date: 2020-01-01\nlinks: [index.md#home, blog/posts/secret.md, {More: [{Out: 'https://example.org'}, blog/posts/old/c.md]}, gone.md]",
                    "# Links"))
            .build();

    assertThat(words(site, "blog/2024/03/04/thé-is-out/index.html", "credits"))
        .containsExactly(
            "March 4, 2024 Last updated May 6, 2024 in Green Tea, C++ 3 min read Ann <Lee> Brewer Bo Taster");
    assertThat(words(site, "blog/2020/01/01/links/index.html", "related"))
        .containsExactly("Related links Home More Out Late");
    assertThat(site.file("blog/2020/01/01/links/index.html"))
        .contains("href=\"/#home\"", "href=\"/blog/2023/12/31/own/\"");
    assertThat(site.problems())
        .singleElement()
        .asString()
        .startsWith("docs/blog/posts/l.md:3:")
        .contains("gone.md");
    assertThat(String.join("", site.files().values())).doesNotContain("Samovar");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          post_url_format: '{categories}/{file}', post_url_max_categories: 2 | blog/green-tea/c/first_one
          post_url_date_format: yy-MMM, post_slugify_separator: _            | blog/24-Mar/thé_is_out
          post_slugify: !!python/object/apply:pymdownx.slugs.slugify {}      | blog/2024/03/04/Thé-is-out
          post_slugify: !!python/name:markdown.extensions.toc.slugify ''     | blog/2024/03/04/the-is-out
          archive_url_format: 'old/{date}', archive_url_date_format: yyyy/MM | blog/old/2023/12
          categories_url_format: '{slug}', categories_slugify_separator: +   | blog/green+tea
          pagination_url_format: 'p{page}', pagination_per_page: 1           | blog/p3
          blog_dir: ., post_dir: blog/posts                                  | 2023/12/31/own
          """)
  void anOptionChangesAnAddress(String options, String address) {
    TestSite site = blog(options).with("docs/.authors.yml", AUTHORS).build();

    assertThat(site.files()).containsKey(address + "/index.html");
  }

  @Test
  void twoBlogsKeepTheirOwnPostsAndAPageMayIntroduceACategory() {
    TestSite site =
        Projects.with(
                folder,
                "nav: [index.md, {A: [blog/index.md]}, news/index.md]\nplugins: [{blog: {archive: false, categories_name: Kinds}}, {blog: {blog_dir: news}}]",
                "blog/category/tea.md",
                "# All about tea\n\nLeaves",
                "blog/posts/a.md",
                page("date: 2024-01-01\ncategories: [Tea]", "# Apple"),
                "news/posts/b.md",
                page("date: 2024-01-01", "# Berry"))
            .build();

    assertThat(outline(site, "index.html"))
        .isEqualTo("Home, A [Blog, Kinds [All about tea]], Blog");
    assertThat(site.file("blog/category/tea/index.html")).contains("Leaves", "Apple");
    assertThat(site.file("news/index.html")).contains("Berry").doesNotContain("Apple");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          title: x                                | ``                          | docs/blog/posts/x.md:1: | needs a date
          date: soon                              | ``                          | docs/blog/posts/x.md:2: | must be a date
          date: 2020-01-01;authors: [an]          | ``                          | docs/blog/posts/x.md:3: | no author "an"
          date: 2020-01-01;pin: 3                 | ``                          | docs/blog/posts/x.md:3: | true or false
          date: 2020-01-01;categories: [Z]        | categories_allowed: [Green Tea, C++] | docs/blog/posts/x.md:3: | categories_allowed
          date: 2020-01-01;slug: ../../../../../a | ``                          | mkdocs.yml:2:           | can be no page
          date: 2020-01-01                        | post_url_format: '{title}'  | mkdocs.yml:2:           | placeholder
          date: 2020-01-01                        | post_url_date_format: yyyyb | mkdocs.yml:2:           | format of dates
          date: 2020-01-01                        | pagination_per_page: 0      | mkdocs.yml:2:           | from 1
          date: 2020-01-01                        | post_excerpt: required      | docs/blog/posts/        | no excerpt
          """)
  void aMistakeIsAnErrorAtItsLine(String keys, String options, String place, String cause) {
    List<String> problems =
        blog(options).with("docs/blog/posts/x.md", page(keys.replace(';', '\n'), "# X")).fail();

    assertThat(problems)
        .allSatisfy(problem -> assertThat(problem).startsWith(place).contains(cause));
  }
}
