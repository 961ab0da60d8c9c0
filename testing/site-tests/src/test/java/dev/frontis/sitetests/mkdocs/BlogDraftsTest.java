package dev.frontis.sitetests.mkdocs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The letters that are expected are those of the posts that Material for MkDocs publishes. */
class BlogDraftsTest {
  private static final Map<String, String> POSTS =
      Map.ofEntries(
          Map.entry("blog/posts/A", "date: 2020-01-01\ndraft: true"),
          Map.entry("blog/posts/B", "date: 2020-01-01"),
          Map.entry("blog/posts/C", "date: 2999-01-01"),
          Map.entry("blog/posts/D", "date: 2999-01-01\ndraft: false"),
          Map.entry("blog/posts/E", "date:\n  created: 2999-01-01"),
          Map.entry("blog/posts/w/F", "date: 2020-01-01"),
          Map.entry("blog/posts/w/G", "date: 2020-01-01\ndraft: false"),
          Map.entry("blog/posts-old/H", "date: 2020-01-01\ndraft: yes"),
          Map.entry("I", "draft: true"),
          Map.entry("news/posts/J", "date: 2020-01-01\ndraft: true"),
          Map.entry("notes/K", "date: 2020-01-01\ndraft: true"));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [blog]                                       | BCDEFGIJK
          [meta, {blog: {draft_if_future_date: true}}] | BDGIJK
          [blog, {blog: {blog_dir: news}}]             | BCDEFGIK
          [{blog: {post_dir: notes}}]                  | ABCDEFGHIJ
          [{blog: {draft: true}}]                      | ABCDEFGHIJK
          [{material/blog: {enabled: false}}]          | ABCDEFGHIJK
          """)
  void theDraftsAreThoseOfMaterial(String plugins, String published) {
    TestSite site =
        TestSite.in(folder, "mkdocs.yml", "site_name: A\nplugins: " + plugins)
            .with("docs/index.md", "# Start", "docs/blog/posts/w/.meta.yml", "draft: true");
    POSTS.forEach(
        (path, keys) ->
            site.with(
                "docs/" + path + ".md",
                TestSite.page(keys, "# Post" + path.charAt(path.length() - 1))));

    assertThat(lettersIn(site.build())).isEqualTo(published);
    assertThat(lettersIn(site.build(options -> options.drafts(true)))).isEqualTo("ABCDEFGHIJK");
  }

  private static String lettersIn(TestSite site) {
    String all = String.join(" ", site.files().values());
    StringBuilder letters = new StringBuilder();
    for (char letter = 'A'; letter <= 'K'; letter++) {
      letters.append(all.contains("Post" + letter) ? letter : "");
    }
    return letters.toString();
  }
}
