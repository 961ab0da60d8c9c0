package dev.frontis.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.MutableDataSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/**
 * Holds our block parsers, inline reader and writer against the parts of flexmark that they stand
 * in for. flexmark follows an older specification, so on random signs commonmark-java is the judge.
 */
class SameAsOtherParsersTest {
  private final Markdown commonMark = Markdown.builder().dialect(Dialect.COMMONMARK).build();

  private static UnaryOperator<String> flexmark(MutableDataSet options) {
    DataHolder all = options.set(HtmlRenderer.PERCENT_ENCODE_URLS, true).toImmutable();
    Parser parser = Parser.builder(all).build();
    HtmlRenderer renderer = HtmlRenderer.builder(all).build();
    return text -> renderer.render(parser.parse(text));
  }

  @Test
  void writtenDocumentsComeOutAsFromStockFlexmark() {
    UnaryOperator<String> flexmark = flexmark(new MutableDataSet());
    Texts texts = new Texts(1);
    for (int i = 0; i < 1500; i++) {
      String text = texts.document();
      assertThat(commonMark.toHtml(text)).as("%s", text).isEqualTo(flexmark.apply(text));
    }
  }

  @Test
  void tablesComeOutAsFromFlexmarksExtensionButForLineEnds() {
    UnaryOperator<String> flexmark =
        flexmark(
            new MutableDataSet()
                .set(Parser.EXTENSIONS, List.of(TablesExtension.create()))
                .set(TablesExtension.COLUMN_SPANS, false)
                .set(TablesExtension.APPEND_MISSING_COLUMNS, true)
                .set(TablesExtension.DISCARD_EXTRA_COLUMNS, true));
    Markdown gfm = Markdown.builder().build();
    Texts texts = new Texts(2);
    for (int i = 0; i < 500; i++) {
      String text = texts.table();
      assertThat(gfm.toHtml(text).replace("\n", ""))
          .as("%s", text)
          .isEqualTo(flexmark.apply(text).replace("\n", ""));
    }
  }

  @Test
  void randomSignsComeOutAsFromCommonMarkJavaOrElseAsFromFlexmark() {
    var parser = org.commonmark.parser.Parser.builder().build();
    var renderer =
        org.commonmark.renderer.html.HtmlRenderer.builder().percentEncodeUrls(true).build();
    UnaryOperator<String> flexmark = flexmark(new MutableDataSet());
    Texts texts = new Texts(3);
    for (int i = 0; i < 20_000; i++) {
      String text = texts.soup();
      String html = commonMark.toHtml(text);
      String expected = renderer.render(parser.parse(text));
      if (!html.equals(expected)) {
        assertThat(html).as("%s", text).isIn(expected, flexmark.apply(text));
      }
    }
  }
}
