package dev.frontis.liquid.extras.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.liquid.Liquid;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteFiltersTest {
  private static final Liquid JEKYLL = new StubSite(true).liquid();
  private static final Liquid BRIDGETOWN = new StubSite(false).liquid();
  private static final Map<String, Object> DATA =
      Map.of(
          "l",
          List.of(
              Map.of("id", "p", "n", "10", "tags", List.of("x", "y"), "m", Map.of("k", 2L)),
              Map.of("id", "q", "n", 9L, "tags", "x", "m", Map.of("k", 1L)),
              Map.of("id", "r", "tags", List.of(), "locale", "fr")),
          "abc",
          List.of("a", "b", "c"),
          "byName",
          Map.of("z", List.of(1L), "y", List.of(2L)),
          "day",
          LocalDate.of(2021, 1, 22));

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          "a b/é" | relative_url ==> /b/a%20b/%C3%A9
          "/a%20b/../%7e%2f?x=1 2&y=%26#f g" | relative_url ==> /b/~%2F?x=1%202&y=%26#f%20g
          "" | absolute_url ==> https://example.org/b
          "/100%" | absolute_url ==> https://example.org/b/100%25
          "mailto:a b" | absolute_url ==> mailto:a b
          "/a/index.html" | strip_index ==> /a/
          "foo, bar; baz?" | cgi_escape ==> foo%2C+bar%3B+baz%3F
          "/?q=a, \\b%41" | uri_escape ==> /?q=a,%20%5CbA
          "'<&" | xml_escape ==> &apos;&lt;&amp;
          "a.b c" | slugify ==> a-b-c
          " a   b " | normalize_whitespace ==> a b
          "中文 ab c" | number_of_words ==> 3
          "中文 ab c" | number_of_words: "auto" ==> 4
          abc | array_to_sentence_string: "or" ==> a, b, or c
          abc | pop | array_to_sentence_string ==> a and b
          abc | push: 1 | unshift: nil | shift: 0 | jsonify ==> [null,"a","b","c",1]
          abc | shift: 2 | inspect ==> [&quot;c&quot;]
          "<b></SCRIPT><!--" | jsonify ==> "<b>\\u003c/SCRIPT>\\u003c!--"
          "3.9 kg" | to_integer ==> 3
          1 | markdownify | smartify ==> smart:md:1
          day | date_to_string ==> 22 Jan 2021
          day | date_to_long_string: "ordinal", "US" ==> January 22nd, 2021
          day | date_to_xmlschema ==> 2021-01-22T00:00:00+01:00
          "2021-07-01T00:00:00Z" | date_to_rfc822 ==> Thu, 01 Jul 2021 02:00:00 +0200
          l | where: "tags", "x" | map: "id" ==> pq
          l | where: "n", 10 | map: "id" ==> p
          l | where: "n", nil | map: "id" ==> r
          l | where: "tags", empty | map: "id" ==> r
          l | where: "n", "" | size ==> 0
          l | find: "m.k", 1 | map: "id" ==> q
          l | where_exp: "i", "i.n == 9 or i.tags contains 'y'" | map: "id" ==> pq
          l | find_exp: "i", "i.n == nil" | map: "id" ==> r
          l | sort: "n" | map: "id" ==> rqp
          l | sort: "n", "last" | reverse | map: "id" ==> rpq
          byName | sort ==> y2z1
          l | group_by: "n" | map: "name" | jsonify ==> ["10","9",""]
          l | group_by_exp: "i", "i.id | size" | map: "size" ==> 3
          "a-b" | titleize ==> a-b
          """)
  void jekyll(String expression, String expected) {
    assertThat(JEKYLL.parse("{{ " + expression + " }}").render(DATA)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          "a.b c" | slugify ==> a.b-c
          "my-firsT_post" | titleize ==> My First Post
          "a b c d e" | reading_time ==> 2
          "a b c d e" | reading_time: 1 ==> 1.3
          "/a.b/c.tar.gz" | strip_extname ==> /a.b/c
          "<b>" | jsonify ==> "\\u003cb>"
          l | where: "n", "" | map: "id" ==> r
          l | where: "n" | map: "id" ==> pq
          """)
  void bridgetown(String expression, String expected) {
    assertThat(BRIDGETOWN.parse("{{ " + expression + " }}").render(DATA)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          none | sort ==> template:1:11: the filter 'sort' needs a list, not nil
          "soon" | date_to_string ==> template:1:13: "soon" is not a date
          l | where_exp: "i", "i.n = 1" ==> template:1:8: unexpected '=' in "i.n = 1"
          """)
  void refuses(String expression, String message) {
    assertThatThrownBy(() -> JEKYLL.parse("{{ " + expression + " }}").render(DATA))
        .hasMessage(message);
  }

  @Test
  void samplesByPageAndAlikeInEveryBuild() {
    Set<String> samples = new HashSet<>();
    for (int i = 0; i < 20; i++) {
      Map<String, Object> page = Map.of("page", Map.of("url", "/" + i));
      String source = "{{ (1..9) | sample: 4 | uniq | join: '' }}";
      String sample = JEKYLL.parse(source).render(page);
      assertThat(sample).hasSize(4).isEqualTo(BRIDGETOWN.parse(source).render(page));
      samples.add(sample);
    }
    assertThat(samples).hasSizeGreaterThan(15);
  }

  @Test
  void anObfuscatedLinkDecodesToEscapedMarkup() {
    String script = BRIDGETOWN.parse("{{ 'V<@x.org' | obfuscate_link }}").render(DATA);
    String rotated = script.substring(script.indexOf(",\"") + 2, script.indexOf("\".replace"));
    StringBuilder link = new StringBuilder();
    rotated
        .replace("\\u003c", "<")
        .chars()
        .forEach(c -> link.append((char) (c == ' ' ? c : 33 + (c + 14) % 94)));
    assertThat(link).hasToString("<a href=\"mailto:V&lt;@x.org\">V&lt;@x.org</a>");
  }
}
