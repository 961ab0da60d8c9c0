package dev.frontis.sitetests.gems;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RedirectPageTest {
  @Test
  void theHostOfARedirectIsInLowerCaseAndItsPathIsNot(@TempDir Path folder) {
    TestSite site =
        TestSite.in(
                folder,
                "_config.yml",
                "url: https://Example.org\nplugins: [jekyll-redirect-from]",
                "Tea.html",
                page("redirect_from: /old.html", "T"))
            .build();

    assertThat(site.file("old.html"))
        .contains("href=\"https://example.org/Tea.html\"")
        .doesNotContain("Example");
  }

  @Test
  void aThemeMayLayOutRedirects(@TempDir Path folder) {
    TestSite site =
        TestSite.in(
                folder,
                "_config.yml",
                "theme: paper\nplugins: [jekyll-redirect-from]",
                "_themes/paper/_layouts/redirect.html",
                "To {{ page.redirect.to }}",
                "a.html",
                page("redirect_from: /old.html", "A"))
            .build();

    assertThat(site.file("old.html")).isEqualTo("To /a.html");
  }
}
