package dev.frontis.markdown.internal.flexmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import dev.frontis.markdown.Dialect;
import dev.frontis.markdown.internal.Grammar;
import dev.frontis.markdown.internal.Options;
import dev.frontis.markdown.internal.extend.Converter;
import dev.frontis.markdown.internal.gfm.GfmConverter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** flexmark against the built-in reader. */
class AgreementTest {
  /**
   * flexmark follows CommonMark 0.28, and is told to allow spaces in addresses. So these examples
   * of 0.31.2 come out otherwise, as the manual says.
   */
  private static final List<Integer> DIFFERENT =
      List.of(
          28, 41, 138, 146, 173, 203, 217, 218, 314, 315, 333, 334, 336, 337, 338, 339, 356, 418,
          419, 490, 495, 496, 507, 542, 570, 627, 628, 643);

  private record Example(int example, String markdown) {}

  private static Options options(Dialect dialect) {
    return new Options(
        Grammar.valueOf(dialect.name()), dialect == Dialect.GFM, false, false, false, Map.of());
  }

  private static Converter stock(Dialect dialect) {
    return new FlexmarkConverter(options(dialect), List.of(), unchanged -> {});
  }

  private static Converter fast(Dialect dialect) {
    return new GfmConverter(options(dialect));
  }

  /** The two break lines between tags in different places, which no browser shows. */
  private static String html(Converter converter, String markdown) {
    return converter
        .toHtml(markdown, null)
        .replaceAll("\n(?=<(?!/code>))|(?<=>)(?<!<code>)\n", "")
        .strip();
  }

  @Test
  void theCommonMarkSuiteDiffersOnlyWhereItIsKnownTo() throws IOException {
    String suites = System.getProperty("suites");
    assumeTrue(suites != null, "needs -Dsuites");
    Path file =
        Path.of(System.getProperty("frontis.root", ".")).resolve(suites).resolve("commonmark.json");
    Converter stock = stock(Dialect.COMMONMARK);
    Converter fast = fast(Dialect.COMMONMARK);
    List<Integer> different = new ArrayList<>();
    StringBuilder report = new StringBuilder();
    for (Example example : new Gson().fromJson(Files.readString(file), Example[].class)) {
      String given = html(stock, example.markdown());
      String wanted = html(fast, example.markdown());
      if (!given.equals(wanted)) {
        different.add(example.example());
        report
            .append((example + " gave " + given + " for " + wanted).replace("\n", "\\n"))
            .append('\n');
      }
    }
    assertThat(different).as("%s", report).isEqualTo(DIFFERENT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# What's *new* in `a_b` &amp; [c](/d)?\n# Same\n# Same\n\nSetext\n---\n## Own {#own .x}",
        "[TOC]\n\n# A\n## B\n{: .no_toc}\n\n## C",
        "* x\n{:toc}\n\n# A",
        "| a | b |\n|:-|-:|\n| 1 |\n| a \\| b | 2 | 3 |",
        "- [ ] open\n- [x] done\n\n~~gone~~ <https://a.example> https://b.example/c. tea@example.com",
        "A[^b] B[^a] C[^b] D[^none]\n\n[^a]: One\n\n    Two\n\n[^b]: *Three*\n\n[^unused]: Four",
        "```java\nint a;\n\n\n  b();  \n```\n\n```unknown {.wide}\n<a>\n```\n\n    indented\n",
        "![A pot](<my pot.png> \"T\"){width=300} *a*{.b} [c](/é){: rel=\"x\"}\n{: .note}"
      })
  void theExtensionsOfGfmComeOutTheSame(String markdown) {
    assertThat(html(stock(Dialect.GFM), markdown)).isEqualTo(html(fast(Dialect.GFM), markdown));
  }

  @Test
  void textCannotPassForKeptHtml() {
    assertThat(html(stock(Dialect.GFM), "\uFDD00\uFDD1 &#xFDD0;9&#xFDD1;\n\n    code"))
        .containsOnlyOnce("<pre>");
  }
}
