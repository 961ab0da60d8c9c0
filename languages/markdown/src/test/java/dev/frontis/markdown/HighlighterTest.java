package dev.frontis.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HighlighterTest {
  private static final List<String> PIECES =
      List.of(
          "if",
          "class",
          "def ",
          "x",
          "Foo",
          "1",
          "0x1F",
          "1.5e",
          " ",
          " ",
          "\t",
          "\n",
          "\n",
          "\r\n",
          "\"",
          "'",
          "`",
          "\"\"\"",
          "\\",
          "/*",
          "*/",
          "//",
          "#",
          "--",
          "<",
          ">",
          "</",
          "<!--",
          "-->",
          "<?php",
          "?>",
          "<%",
          "%>",
          "{{",
          "}}",
          "{%",
          "%}",
          "<script>",
          "<style>",
          "&",
          "&amp;",
          "$",
          "$ ",
          "@",
          "{",
          "}",
          "(",
          ")",
          "[",
          "]",
          ":",
          ": ",
          ";",
          "=",
          "/",
          "- ",
          "+",
          "%",
          ".",
          "<<EOF",
          "=begin",
          "http://a.b",
          "é",
          "😀",
          "\0",
          "\f",
          "\u2028",
          "\uffff");

  private final Highlighter highlighter = Highlighter.create();

  static Stream<String> languages() {
    return Stream.of(
        ("actionscript apache batchfile c clojure console cpp csharp css d dart diff docker erb fortran go groovy handlebars html ini"
                + " java javascript json jsonc jsp kotlin liquid lisp lua make markdown mxml nasm nesasm pascal perl php powershell properties"
                + " protobuf python ruby rust sas scala scss shell sql tcl tex typescript vb vhdl xml yaml")
            .split(" "));
  }

  @ParameterizedTest
  @MethodSource("languages")
  void coloursAndLosesNoText(String language) {
    assertThat(highlighter.knows(language)).isTrue();
    Texts texts = new Texts(7);
    boolean coloured = false;
    for (int i = 0; i < 200; i++) {
      String code = texts.join(PIECES, 40);
      String html = highlighter.spans(code, language);
      coloured |= html.contains("<span");
      String escaped = code.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
      assertThat(html.replaceAll("<span class=\"\\w+\">([^<]+)</span>", "$1")).isEqualTo(escaped);
      assertThat(html.codePoints()).noneMatch(c -> Character.getType(c) == Character.SURROGATE);
    }
    assertThat(coloured).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          rb      | def go # why      | <span class="k">def</span> <span class="nf">go</span> <span class="c1"># why</span>
          JS      | var a = 1         | <span class="kd">var</span> <span class="nx">a</span> <span class="o">=</span> <span class="mi">1</span>
          yml     | a: b              | <span class="na">a</span><span class="pi">:</span> <span class="s">b</span>
          html    | <a id="b">        | <span class="nt">&lt;a</span> <span class="na">id=</span><span class="s">"b"</span><span class="nt">&gt;</span>
          bash    | cd --up a         | <span class="nb">cd</span> <span class="nt">--up</span> a
          php     | return $a         | <span class="k">return</span> <span class="nv">$a</span>
          scss    | $a: b // c        | <span class="nv">$a</span><span class="p">:</span> <span class="nt">b</span> <span class="c1">// c</span>
          html    | <a-b>             | <span class="nt">&lt;a-b&gt;</span>
          diff    | +a                | <span class="gi">+a</span>
          mermaid | a-->b             | a--&gt;b
          """)
  void usesRougesClasses(String language, String code, String expected) {
    assertThat(highlighter.spans(code, language)).isEqualTo(expected);
  }

  @Test
  void aCommentGoesOnAcrossLines() {
    assertThat(highlighter.spans("/* a\n\nb */", "c"))
        .isEqualTo("<span class=\"cm\">/* a</span>\n\n<span class=\"cm\">b */</span>");
  }

  @Test
  void onlyLanguagesOfRougeGetItsWrapper() {
    assertThat(highlighter.block("a<b\n", "text", false))
        .isEqualTo(
            "<div class=\"language-text highlighter-rouge\"><div class=\"highlight\"><pre class=\"highlight\"><code>a&lt;b\n</code></pre></div></div>");
    assertThat(highlighter.block("a<b\n", "mermaid", true))
        .isEqualTo("<pre><code class=\"language-mermaid\">a&lt;b\n</code></pre>");
    assertThat(highlighter.block("", "\"><x", false)).contains("language-&quot;&gt;&lt;x\"");
  }

  @Test
  void figureWithNumbersAndMarks() {
    assertThat(highlighter.figure("\na\nb\n", "text", true, Set.of(2)))
        .isEqualTo(
            "<figure class=\"highlight\"><pre><code class=\"language-text\" data-lang=\"text\">"
                + "<table class=\"rouge-table\"><tbody><tr><td class=\"gutter gl\"><pre class=\"lineno\">1\n2\n</pre></td>"
                + "<td class=\"code\"><pre>a\n<span class=\"hll\">b\n</span></pre></td></tr></tbody></table>"
                + "</code></pre></figure>");
    assertThat(highlighter.figure("", "C++", false, Set.of()))
        .contains("class=\"language-c--\" data-lang=\"c++\"></code>");
  }
}
