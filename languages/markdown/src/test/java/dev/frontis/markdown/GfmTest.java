package dev.frontis.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GfmTest {
  private final Markdown markdown = Markdown.builder().build();

  private String html(String text) {
    return markdown.toHtml(text).replace("\n", "");
  }

  @Test
  void tables() {
    assertThat(html("intro\na | b\n:-: | -\n`x\\|y` | *z* | extra\nshort\n> out"))
        .isEqualTo(
            "<p>intro</p><table><thead><tr><th align=\"center\">a</th><th>b</th></tr></thead><tbody>"
                + "<tr><td align=\"center\"><code>x|y</code></td><td><em>z</em></td></tr>"
                + "<tr><td align=\"center\">short</td><td></td></tr></tbody></table>"
                + "<blockquote><p>out</p></blockquote>");
    assertThat(html("| a | b |\n|---|")).isEqualTo("<p>| a | b ||---|</p>");
    assertThat(html("- |a|\n  |-|"))
        .isEqualTo("<ul><li><table><thead><tr><th>a</th></tr></thead></table></li></ul>");
  }

  @Test
  void taskLists() {
    String box =
        "<li class=\"task-list-item\"><input type=\"checkbox\" class=\"task-list-item-checkbox\" disabled=\"\"";
    assertThat(html("- [ ] a\n- [X] b\n- [x](u)"))
        .isEqualTo(
            "<ul>"
                + box
                + " /> a</li>"
                + box
                + " checked=\"\" /> b</li><li><a href=\"u\">x</a></li></ul>");
    assertThat(html("[ ] a")).isEqualTo("<p>[ ] a</p>");
  }

  @Test
  void strikethrough() {
    assertThat(html("~~a~~ ~b~ ~~~c~~~ ~5 to ~10"))
        .isEqualTo("<p><del>a</del> <del>b</del> ~~~c~~~ ~5 to ~10</p>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          See www.a.org/b_c_d.        | See <a href="http://www.a.org/b_c_d">www.a.org/b_c_d</a>.
          (https://a.org/b_(c))       | (<a href="https://a.org/b_(c)">https://a.org/b_(c)</a>)
          *http://a.org?x&y*          | <em><a href="http://a.org?x&amp;y">http://a.org?x&amp;y</a></em>
          http://a.org/&hl;           | <a href="http://a.org/">http://a.org/</a>&amp;hl;
          http://localhost:4000/      | <a href="http://localhost:4000/">http://localhost:4000/</a>
          to a.b_c+d@e.org.           | to <a href="mailto:a.b_c+d@e.org">a.b_c+d@e.org</a>.
          [https://a.org](/u)         | <a href="/u">https://a.org</a>
          x <a href="/u">www.a.org</a> | x <a href="/u">www.a.org</a>
          `http://a.org` react@18.2   | <code>http://a.org</code> react@18.2
          awww.cute http:// www.a_b.c | awww.cute http:// www.a_b.c
          """)
  void autolinks(String text, String expected) {
    assertThat(html(text)).isEqualTo("<p>" + expected + "</p>");
  }

  @Test
  void footnotesAreNumberedAsTheyAreUsed() {
    String html =
        html("a[^z] b[^Z] c[^none]\n\n[^y]: Why\n\n[^z]: Zed[^y]\n\n    More\n\n[^unused]: Gone");
    assertThat(html)
        .startsWith(
            "<p>a<sup id=\"fnref:z\"><a href=\"#fn:z\" class=\"footnote\" role=\"doc-noteref\">1</a></sup> b<sup id=\"fnref:z:1\">")
        .containsSubsequence(
            "c[^none]</p><div class=\"footnotes\"",
            "<li id=\"fn:z\"><p>Zed",
            ">2</a>",
            "<p>More",
            "href=\"#fnref:z\"",
            "href=\"#fnref:z:1\"",
            "<li id=\"fn:y\"><p>Why")
        .doesNotContain("Gone");
  }

  @Test
  void aFootnoteMayReferToItselfAndItsNameStaysText() {
    assertThat(html("[^\"<]\n\n[^\"<]: again[^\"<]"))
        .containsOnlyOnce("<li id=\"fn:&quot;&lt;\">")
        .contains("#fnref:&quot;&lt;:1");
  }

  @Test
  void headingIdsAreGitHubsAndUnique() {
    assertThat(html("# What's *new* in `C++`?\n# A\n# A\n# A 1\n# Ünï 日本\n# !"))
        .containsSubsequence(
            "id=\"whats-new-in-c\"",
            "id=\"a\"",
            "id=\"a-1\"",
            "id=\"a-1-1\"",
            "id=\"ünï-日本\"",
            "id=\"section\"");
  }

  @Test
  void attributeLists() {
    assertThat(html("## Title {#own .a}\n{: .b}"))
        .isEqualTo("<h2 id=\"own\" class=\"a b\">Title</h2>");
    assertThat(html("text\n{: .note title=\"a <\\\"b\"}"))
        .isEqualTo("<p title=\"a &lt;&quot;b\" class=\"note\">text</p>");
    assertThat(html("{.first}\n> q"))
        .isEqualTo("<blockquote class=\"first\"><p>q</p></blockquote>");
    assertThat(html("- a\n- b\n{: .x}\n{: #y}"))
        .isEqualTo("<ul id=\"y\" class=\"x\"><li>a</li><li>b</li></ul>");
    assertThat(html("![a](b){width=30} *c*{: .d} [e](f){href=g}"))
        .isEqualTo(
            "<p><img src=\"b\" alt=\"a\" width=\"30\" /> <em class=\"d\">c</em> <a href=\"g\">e</a></p>");
    assertThat(html("```js {.wide}\n1\n```"))
        .startsWith("<div class=\"language-js highlighter-rouge wide\">");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{: .alone}", "a {.b}", "{x=1}", "a*{.b}", "{#a#}", "{{ a }}", "{: }"})
  void bracesThatBelongToNothingStayText(String text) {
    assertThat(html(text)).isEqualTo("<p>" + text + "</p>");
  }

  @Test
  void tableOfContents() {
    String headings = "\n\n### Deep\n## A & b\n#### C\n### D\n## Hidden {.no_toc}\n## E";
    String table =
        "<nav class=\"toc\"><ul><li><a href=\"#deep\">Deep</a></li><li><a href=\"#a--b\">A &amp; b</a><ul>"
            + "<li><a href=\"#c\">C</a></li><li><a href=\"#d\">D</a></li></ul></li>"
            + "<li><a href=\"#e\">E</a></li></ul></nav>";
    assertThat(html("[TOC]" + headings)).startsWith(table);
    assertThat(html("* contents\n{:toc}" + headings)).startsWith(table);
    assertThat(html("[TOC]\n\n[TOC]")).isEqualTo("<nav class=\"toc\"></nav><p>[TOC]</p>");
  }

  @Test
  void commonMarkHasNoneOfThese() {
    String text = "~~a~~ www.a.org *b*{.c}\n|a|\n|-|";
    assertThat(Markdown.builder().dialect(Dialect.COMMONMARK).build().toHtml("# h\n" + text))
        .isEqualTo("<h1>h</h1>\n<p>" + text.replace("*b*", "<em>b</em>") + "</p>\n");
  }
}
