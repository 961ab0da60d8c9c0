package dev.frontis.sitetests.publishing;

import static dev.frontis.engine.testing.TestSite.page;
import static dev.frontis.sitetests.publishing.Published.HOME;
import static dev.frontis.sitetests.publishing.Published.build;
import static dev.frontis.sitetests.publishing.Published.site;
import static dev.frontis.sitetests.publishing.Published.xml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SitemapTest {
  @TempDir Path folder;

  @Test
  void listsPagesAndDocumentsButNotErrorsRedirectsOrAssets() {
    TestSite site =
        build(
            folder,
            "",
            "_posts/2024-01-01-a/index.md",
            page("redirect_from: /old/", "A"),
            "_posts/2024-01-01-a/slides.pdf",
            "%PDF",
            "q&a.md",
            page("permalink: /q&a/\nlast_modified_at: 2024-02-03", "Q"),
            "hidden.md",
            page("sitemap: false", "H"),
            "moved.md",
            page("redirect_to: /a/", ""),
            "paper #1 é.pdf",
            "%PDF",
            "style.css",
            "a {}");
    assertThat(xml(site, "sitemap.xml", "//loc"))
        .containsExactlyInAnyOrder(
            HOME,
            HOME + "a/",
            HOME + "a/slides.pdf",
            HOME + "q&a/",
            HOME + "paper%20%231%20%C3%A9.pdf");
    assertThat(xml(site, "sitemap.xml", "//lastmod"))
        .containsExactly("2024-01-01T00:00:00+00:00", "2024-02-03T00:00:00+00:00");
    assertThat(site.file("robots.txt")).isEqualTo("Sitemap: " + HOME + "sitemap.xml");
  }

  @Test
  void leavesTheSitesOwnRobotsFile() {
    assertThat(build(folder, "", "robots.txt", "Disallow: /").file("robots.txt"))
        .isEqualTo("Disallow: /");
  }

  @Test
  void needsAnAddress() {
    assertThat(TestSite.in(folder, "a.md", "A").build().files())
        .containsKey("a/index.html")
        .doesNotContainKeys("sitemap.xml", "robots.txt", "feed.xml");
  }
}
