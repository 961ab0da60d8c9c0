package dev.frontis.markdown.internal.python;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.markdown.internal.Grammar;
import dev.frontis.markdown.internal.Options;
import dev.frontis.markdown.internal.gfm.GfmConverter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the reader departs from CommonMark for a site that lists Python-Markdown's extensions. */
class PythonReadingTest {
  private static final GfmConverter ALL =
      converter("attr_list footnotes md_in_html codehilite smarty pymdownx.superfences");

  private static GfmConverter converter(String extensions) {
    Map<String, Map<String, Object>> listed = new HashMap<>();
    for (String word : ("toc " + extensions).strip().split(" ", -1)) {
      String[] parts = word.split("[/=]", 3);
      Map<String, Object> options = listed.computeIfAbsent(parts[0], name -> new HashMap<>());
      if (parts.length == 3) {
        options.put(parts[1], parts[2]);
      }
    }
    boolean smart = listed.containsKey("smarty");
    return new GfmConverter(
        new Options(Grammar.GFM, false, false, smart, false, Map.of(), true, listed));
  }

  @TestFactory
  Stream<DynamicTest> rules() throws IOException {
    try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("rules.txt"))) {
      String all = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
      return Arrays.stream(all.split("\n=== ", -1)).skip(1).map(PythonReadingTest::rule);
    }
  }

  private static DynamicTest rule(String text) {
    String[] parts = text.split(" \\[|]\n", 3);
    String[] sides = parts[2].split("-->>\n", 2);
    return DynamicTest.dynamicTest(
        parts[0],
        () ->
            assertThat(flat(converter(parts[1]).toHtml(sides[0], null))).isEqualTo(flat(sides[1])));
  }

  private static String flat(String html) {
    return html.replace("\n", "").replace('\u00a0', ' ');
  }

  @Test
  void anyTextIsReadAndKeepsItsLastParagraph() {
    List<String> pieces =
        List.of(
            "\n",
            "\n",
            "\n\n",
            " ",
            "  ",
            "    ",
            "\t",
            "a",
            "<div>",
            "</div>",
            "<div markdown>",
            "<p",
            ">",
            "<hr>",
            "<br>",
            "<svg>",
            "</svg>",
            "<x-y>",
            "</",
            "<!--",
            "-->",
            "<",
            "#",
            "- ",
            "1. ",
            "> ",
            "---",
            "==",
            "|",
            "-|-",
            "`",
            "```",
            "~~~",
            "*",
            "**",
            "_",
            "[",
            "]",
            "(",
            ")",
            "[a]",
            "[^a]",
            ": ",
            "\\",
            "\"",
            "{",
            "}",
            "{.a}",
            " {#b}",
            "=",
            "::",
            "#!",
            "[TOC]",
            "![a](",
            "&",
            "😀");
    Random random = new Random(Long.getLong("python.seed", 7));
    for (int round = Integer.getInteger("python.rounds", 3000); round > 0; round--) {
      StringBuilder text = new StringBuilder();
      for (int count = random.nextInt(14); count >= 0; count--) {
        text.append(pieces.get(random.nextInt(pieces.size())));
      }
      try {
        assertThat(ALL.toHtml(text.toString(), null)).doesNotContain("\0");
        assertThat(ALL.toHtml(text + "\n\nthe end", null)).containsOnlyOnce("the end");
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("for the text: " + text.toString().replace("\n", "\\n"), e);
      }
    }
  }

  /** The sizes are such that quadratic time would hang the build. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div>\n",
        "<div>\n\n",
        "<div></div>",
        "</div>",
        "<div a=b ",
        "<div\n",
        "<x-y>\n\n",
        "<svg>",
        "<script>\n\n",
        "<!--\n\n",
        "<a b=c,",
        "```a\n\n# a\n\n",
        "[a](b ",
        "[a] ",
        "a\n[a]: b\n",
        "** a",
        "*a ",
        "*a*{a ",
        " {a",
        "`|``|",
        "a\n--\n",
        "a\nb\n--\n",
        "> a\n\n",
        "- a\n```\n"
      })
  void repeatedOpenersTakeLinearTime(String piece) {
    String text = piece.repeat(30_000) + "\n\nend";
    assertThat(ALL.toHtml(text, null)).contains("end").hasSizeLessThan(text.length() * 20);
  }
}
