package dev.frontis.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A colon in a file's name does not make a scheme of what stands before it. */
@DisabledOnOs(OS.WINDOWS)
class ColonsInNamesTest {
  @TempDir Path folder;

  @Test
  void aWrittenNavigationFindsThePage() {
    TestSite site =
        TestSite.in(
            folder,
            "std::vec.md",
            "# Vec",
            "a.md",
            "A",
            "_data/navigation.yml",
            "- {url: 'std::vec.md'}");
    assertThat(site.build().file("a/index.html")).contains("<a href=\"/std::vec/\">Vec</a>");
  }

  @Test
  void aPagesImageIsFoundBesideIt() {
    TestSite site =
        TestSite.in(
            folder, "sub/a.md", TestSite.page("image: at:noon.png", ""), "sub/at:noon.png", "x");
    assertThat(site.build().file("sub/a/index.html"))
        .contains("og:image\" content=\"/sub/at:noon.png\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "std::vec.md; std::vec.md#new; /std::vec/#new",
        "a:b.md; ./a:b.md; /a:b/",
        "sub/c:d.md; sub/c:d.md; /sub/c:d/",
        "Part 1: Tea.md; <Part 1: Tea.md>; /Part%201:%20Tea/",
        "12:30.png; 12:30.png; /12:30.png",
        "log:1.sql; log:1.sql; /log:1.sql",
        "b.md; mailto:b.md; mailto:b.md",
        "https:/b.md; https://b.md; https://b.md"
      })
  void aLinkLeadsToTheFile(String file, String written, String address) {
    TestSite site = TestSite.in(folder, "page.md", "[x](" + written + ")", file, "Text");
    assertThat(site.build().file("page/index.html")).contains("<a href=\"" + address + "\">x</a>");
  }
}
