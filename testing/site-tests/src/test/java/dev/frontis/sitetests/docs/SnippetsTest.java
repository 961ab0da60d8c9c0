package dev.frontis.sitetests.docs;

import static dev.frontis.sitetests.docs.Pages.DOCS;
import static dev.frontis.sitetests.docs.Pages.html;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.testkit.SiteHarness;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnippetsTest {
  private static SiteHarness site(String body) {
    return Pages.site(DOCS, body)
        .file(
            "_s/pot.txt",
            "one\n  // --8<-- [start:pour]\n  two\n    three\n  // --8<-- [end:pour]\nfour\n")
        .file("_s/part.md", "*part*\n\n--8<-- \"_s/links.md\"\n")
        .file("_s/links.md", "[tea]: /tea\n")
        .file("_s/loop.md", "--8<-- \"_s/loop.md\"\n");
  }

  @ParameterizedTest
  @CsvSource({
    "_s/pot.txt, one/  two/    three/four/",
    "_s/pot.txt:pour, two/  three/",
    "_s/pot.txt:4, '    three/four/'",
    "_s/pot.txt::1, one/",
    "'_s/pot.txt:1:1,-1', one/four/"
  })
  void aFileASectionOrSomeLines(String target, String lines) {
    assertThat(html(site("```\n--8<-- \"" + target + "\"\n```").build()))
        .isEqualTo("<pre><code>" + lines.replace('/', '\n') + "</code></pre>");
  }

  @Test
  void includedMarkdownIsPartOfThePage() {
    assertThat(
            html(
                site("[tea]\n\n--8<--\n_s/part.md\n; _s/gone.md\n--8<--\n\n```\n;--8<-- \"x\"\n```")
                    .build()))
        .isEqualTo(
            "<p><a href=\"/tea\">tea</a></p><p><em>part</em></p><pre><code>--8&lt;-- \"x\"\n</code></pre>");
  }

  @ParameterizedTest
  @CsvSource({
    "_s/gone.txt, there is no file",
    "_s/pot.txt:poor, has no section",
    "_s/pot.txt:9:12, has no lines",
    "_s/loop.md, includes itself",
    "../../outside.txt, outside",
    "https://example.org/a.txt, not a file of the project"
  })
  void whatIsNotThereFailsAtItsLine(String target, String message) {
    String marker = "--8<-- \"" + target + "\"\n";
    for (String body :
        List.of(
            "x\n\n```\n" + marker + "```",
            "x\n\n\n" + marker,
            "x\n\n\n    " + marker,
            "!!! note\n    ```\n    x\n    " + marker)) {
      assertThat(site(body).attempt().problems())
          .singleElement()
          .satisfies(
              problem -> assertThat(problem.toString()).startsWith("a.md:6:").contains(message));
    }
  }
}
