package dev.frontis.markdown.internal.kramdown;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.ToNumberPolicy;
import com.google.gson.reflect.TypeToken;
import dev.frontis.markdown.Dialect;
import dev.frontis.markdown.Markdown;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class KramdownRulesTest {
  private static final Gson JSON =
      new GsonBuilder().setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE).create();

  private final Markdown markdown = Markdown.builder().dialect(Dialect.KRAMDOWN).build();

  @TestFactory
  Stream<DynamicTest> givesTheBytesThatJekyllGives() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("rules.txt")) {
      String rules = new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n").replace('·', ' ');
      return Arrays.stream(rules.split("\n@@ ", -1)).skip(1).map(KramdownRulesTest::rule);
    }
  }

  private static DynamicTest rule(String text) {
    String[] lines = text.split("\n", 2);
    String[] parts = lines[1].split("\n@@\n", 2);
    int brace = lines[0].indexOf(" {");
    Map<String, Object> settings =
        brace < 0
            ? Map.of()
            : JSON.fromJson(lines[0].substring(brace), new TypeToken<Map<String, Object>>() {});
    Markdown markdown =
        Markdown.builder().dialect(Dialect.KRAMDOWN).kramdownOptions(settings).build();
    return dynamicTest(lines[0], () -> assertThat(markdown.toHtml(parts[0])).isEqualTo(parts[1]));
  }

  @Test
  void anEmptyTextIsOneBlankLine() {
    assertThat(markdown.toHtml("")).isEqualTo("\n");
  }

  @Test
  void optionsInATextDoNotReachTheNext() {
    assertThat(markdown.toHtml("{::options auto_ids=\"false\" /}\n# a")).isEqualTo("<h1>a</h1>\n");
    assertThat(markdown.toHtml("# a")).isEqualTo("<h1 id=\"a\">a</h1>\n");
  }

  @Test
  void aKnownLanguageIsHighlighted() {
    assertThat(markdown.toHtml("```java\nreturn;\n```"))
        .startsWith("<div class=\"language-java highlighter-rouge\"><div class=\"highlight\">")
        .contains("return");
  }

  @Test
  void numbersThatAreNoCharacterBecomeTheReplacementCharacter() {
    assertThat(markdown.toHtml("&#xD800;&#99999999999;")).isEqualTo("<p>\uFFFD\uFFFD</p>\n");
  }

  @Test
  void attributeListsThatReferToEachOtherApplyOnce() {
    assertThat(markdown.toHtml("{:a: b .x}\n{:b: a .y}\n\nc\n{:a}"))
        .isEqualTo("\n<p class=\"y x\">c</p>\n");
  }

  @Test
  void smartifyChangesTypographyButNotMarkdown() {
    assertThat(markdown.smartify("# \"a\" -- *b* & <code>'c'</code> `d'`"))
        .isEqualTo("# “a” – *b* &amp; <code>'c'</code> `d’`");
  }

  @Test
  void smartifyStepsOverHtmlBlocks() {
    assertThat(markdown.smartify("<p>\"a\"</p>\n'b'")).isEqualTo("<p>\"a\"</p>\n‘b’");
  }
}
