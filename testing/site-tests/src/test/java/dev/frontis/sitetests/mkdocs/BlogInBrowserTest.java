package dev.frontis.sitetests.mkdocs;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import dev.frontis.engine.testing.browser.Browser;
import dev.frontis.engine.testing.browser.InBrowsers;
import dev.frontis.engine.testing.browser.WebServer;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@InBrowsers
class BlogInBrowserTest {
  private static final String PICTURE =
      "<svg xmlns='http://www.w3.org/2000/svg' width='900' height='200'/>";
  private static final String RIGHT = "\uE014";

  @TempDir Path folder;
  private Browser browser;

  @Test
  void aListOfPostsFitsAPhoneAndItsPicturesOpenOverIt() throws IOException {
    TestSite.in(
            folder,
            "mkdocs.yml",
            "site_name: Tea\nplugins: [blog, {glightbox: {auto_caption: true}}]",
            "docs/index.md",
            "# Home",
            "docs/a.svg",
            PICTURE,
            "docs/b.svg",
            PICTURE,
            "docs/blog/.authors.yml",
            "authors: {a: {name: Ann, avatar: a.svg}}",
            "docs/blog/posts/a.md",
            page(
                "date: 2024-03-04\nauthors: [a]\ncategories: [Tea]\npin: true",
                "# One\n\n![Pot](../../a.svg) ![Cup](../../b.svg)\n\n<!-- more -->\n\nRest"))
        .build();

    try (WebServer server = new WebServer(folder.resolve("site"), "")) {
      browser.resize(360, 700);
      browser.open(server.uri("/blog/"));
      assertThat(browser.eval("document.documentElement.scrollWidth <= innerWidth"))
          .isEqualTo(true);
      assertThat(browser.violations()).isEmpty();

      browser.click("a.glightbox img");
      assertThat(browser.text(".lightbox figcaption")).isEqualTo("Pot");
      assertThat(browser.shows(".lightbox .previous")).isFalse();
      browser.type(".lightbox .next", RIGHT);
      assertThat(browser.text(".lightbox figcaption")).isEqualTo("Cup");
      browser.click(".lightbox .close");
      assertThat(browser.shows(".lightbox")).isFalse();
      assertThat(browser.errors()).isEmpty();
    }
  }
}
