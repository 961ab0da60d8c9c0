package dev.frontis.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sizes are such that quadratic time would hang the build. */
class LimitsTest {
  private final Markdown markdown = Markdown.builder().build();

  @ParameterizedTest
  @ValueSource(strings = {"> ", ">", "- ", "1. ", "> - ", "[^a]: "})
  void deepBlocksAreRefusedAtTheirLine(String marker) {
    assertRefused("a\r\n\r\n" + marker.repeat(5000) + "x", 3, "nested more than 100");
  }

  @Test
  void aHundredLevelsAreAllowed() {
    assertThat(markdown.toHtml("- ".repeat(100) + "*a ".repeat(100) + "x" + " b*".repeat(100)))
        .contains("<em>a x b</em>");
    assertRefused("- ".repeat(101) + "x", 1, "nested");
  }

  @Test
  void deepSpansAreRefusedAtTheirLine() {
    assertRefused("> a\n> b\n> " + "*".repeat(5000) + "x" + "*".repeat(5000), 3, "nested");
    assertRefused("\n# " + "![".repeat(5000) + "x" + "](u)".repeat(5000), 2, "nested");
  }

  @Test
  void aSmallTextCannotMakeAHugePage() {
    assertRefused("[a]: /" + "x".repeat(50_000) + "\n\n" + "[a] ".repeat(50_000), 3, "4 million");
    assertRefused(
        "|a".repeat(50_001) + "\n" + "|-".repeat(50_001) + "\n" + "x\n".repeat(50_000),
        11,
        "4 million");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[a](",
        "[a](<",
        "[a](b \"",
        "[a](b (",
        "[",
        "]",
        "![",
        "[a][",
        "[]( \"",
        "[^",
        "*a ",
        "a* ",
        "*a_ ",
        "a**b c* ",
        "~a ",
        "`a ``",
        "\\``",
        "<",
        "<a ",
        "<a b=\"",
        "<!--",
        "<?",
        "<![CDATA[",
        "<!A",
        "&",
        "&#",
        "_www.",
        "http://a_",
        "a@",
        ".a",
        "*a*{a=\"",
        "{: .a}\n",
        "{: .a}\n\n",
        "# a\n",
        "[a]: b\n",
        "a\n|-|-|\n",
        "* *",
        "|",
        " {",
        "\\"
      })
  void repeatedOpenersTakeLinearTime(String piece) {
    String text = "x " + piece.repeat(60_000) + "\n\nend";
    assertThat(markdown.toHtml(text)).endsWith("end</p>\n").hasSizeLessThan(text.length() * 20);
  }

  @Test
  void longLinesDoNotOverflowTheStack() {
    assertThat(markdown.toHtml("* ".repeat(50_000))).isEqualTo("<hr />\n");
    String tag = "<x" + " a=b".repeat(50_000) + ">\n";
    assertThat(markdown.toHtml(tag)).isEqualTo(tag);
  }

  private void assertRefused(String text, int line, String message) {
    assertThatThrownBy(() -> markdown.toHtml(text))
        .hasMessageContaining(message)
        .isInstanceOfSatisfying(
            MarkdownException.class,
            e -> {
              assertThat(e.line()).isEqualTo(line);
              assertThat(e.hint()).isNotBlank();
            });
  }
}
