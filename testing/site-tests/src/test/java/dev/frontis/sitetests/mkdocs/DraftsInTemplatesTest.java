package dev.frontis.sitetests.mkdocs;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DraftsInTemplatesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{% for it in navigation.pages %}{{ it.title }} {% endfor %}",
        "{% for it in files %}{{ it.src_path }} {% endfor %}",
        "{% include-markdown 'blog/**/*.md' %}"
      })
  void aBlogsDraftsAreInNoListOrPattern(String template, @TempDir Path folder) {
    String plugins = "[meta, include-markdown, macros, {blog: {draft_if_future_date: true}}]";
    TestSite site =
        TestSite.in(folder, "mkdocs.yml", "site_name: Tea\ntheme: material\nplugins: " + plugins)
            .with("docs/index.md", "# Start\n\n" + template, "docs/blog/index.md", "# Blog")
            .with("docs/blog/posts/open.md", page("date: 2020-01-01", "# open"))
            .with("docs/blog/posts/hush1.md", page("date: 2020-01-01\ndraft: true", "# hush"))
            .with("docs/blog/posts/hush2.md", page("date: 2999-01-01", "# hush"))
            .with("docs/blog/posts/a/.meta.yml", "draft: true")
            .with("docs/blog/posts/a/hush3.md", page("date: 2020-01-01", "# hush"))
            .build();
    assertThat(Jsoup.parse(site.file("index.html")).select(".prose").text())
        .contains("open")
        .doesNotContain("hush");
  }
}
