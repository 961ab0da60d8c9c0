package dev.frontis.markdown.internal.kramdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.markdown.Dialect;
import dev.frontis.markdown.Markdown;
import dev.frontis.markdown.MarkdownException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class KramdownLimitsTest {
  private static final Markdown MARKDOWN = Markdown.builder().dialect(Dialect.KRAMDOWN).build();

  private static final String PIECES =
      "a,é, ,  ,    ,\t,\n,\n\n,*,**,_,`,```,~~,~~~,[,],![,](,),[^1],[^1]:,[a]:,*[a]:,\",',--,...,"
          + "<,>,<<,&,&#,;,\\,$$,{:,{::,{:/},},{:toc},{:footnotes},{:.c},{::comment},{::options ,"
          + "/},|,-,=,^,#,# ,> ,* ,1. ,: ,<b>,</b>,<p>,<div markdown=\"1\">,</div>,<script>,<!--,"
          + "-->,<?,<a b=,\uD83D,\uFFFF";

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(PIECES.split(",", -1))
        .list()
        .ofMaxSize(30)
        .map(pieces -> String.join("", pieces));
  }

  @Property(tries = 4000, seed = "6")
  void shortTextsGiveHtmlWhateverTheirLineEnds(@ForAll("texts") String text) {
    assertThat(MARKDOWN.toHtml(text.replace("\n", "\r\n"))).isEqualTo(MARKDOWN.toHtml(text));
    assertThat(MARKDOWN.smartify(text.replace("\n", "\r\n"))).isEqualTo(MARKDOWN.smartify(text));
  }

  @Property(tries = 100, seed = "3")
  void repeatedTextsGiveHtmlOrAnErrorWithALine(@ForAll("texts") String unit) {
    String text = unit.repeat(600);
    try {
      assertThat(MARKDOWN.toHtml(text)).isNotNull();
    } catch (MarkdownException e) {
      assertThat((long) e.line()).isBetween(1L, text.lines().count());
    }
  }

  @Example
  void nestingIsLimited() {
    assertThat(MARKDOWN.toHtml("> ".repeat(100) + "a")).contains("<p>a</p>");
    for (String level : List.of("> ", "* ", "[^a]: ", "<div markdown=\"1\">\n")) {
      assertThatThrownBy(() -> MARKDOWN.toHtml("a\n\n" + level.repeat(5000) + "b"))
          .isInstanceOfSatisfying(MarkdownException.class, e -> assertThat(e.line()).isEqualTo(3))
          .hasMessageContaining("more than 100 levels");
    }
  }

  @Example
  void htmlMayNestDeeperSinceEndTagsAreOftenLeftOut() {
    assertThat(MARKDOWN.toHtml("<ul>" + "<li>a".repeat(400))).endsWith("</li></ul>\n");
    for (String level : List.of("<div>", "<b>")) {
      assertThatThrownBy(() -> MARKDOWN.toHtml(level.repeat(5000)))
          .hasMessageContaining("more than 500 levels");
    }
  }

  @Example
  void marksThatNothingCanCloseCostNoLookahead() {
    for (String mark : List.of("[", "![", "*a ", "_a ", "<", "\"")) {
      assertThat(MARKDOWN.toHtml(mark.repeat(50_000))).startsWith("<p>");
    }
  }

  @Example
  void lookaheadThatWouldGrowFasterThanTheTextIsRefused() {
    for (String unit : List.of("[a](", "<!--", "```a\n", "{::comment}", "~~a ")) {
      assertThatThrownBy(() -> MARKDOWN.toHtml(unit.repeat(20_000)), unit)
          .isInstanceOf(MarkdownException.class)
          .hasMessageContaining("never closed");
    }
    assertThatThrownBy(() -> MARKDOWN.toHtml("![".repeat(60) + "]"))
        .hasMessageContaining("never closed");
  }
}
