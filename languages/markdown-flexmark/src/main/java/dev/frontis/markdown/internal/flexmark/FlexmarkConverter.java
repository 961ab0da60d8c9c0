package dev.frontis.markdown.internal.flexmark;

import com.vladsch.flexmark.ext.autolink.AutolinkExtension;
import com.vladsch.flexmark.ext.footnotes.FootnoteExtension;
import com.vladsch.flexmark.ext.gfm.strikethrough.StrikethroughExtension;
import com.vladsch.flexmark.ext.gfm.tasklist.TaskListExtension;
import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.ext.typographic.TypographicExtension;
import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.KeepType;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.MutableDataHolder;
import com.vladsch.flexmark.util.data.MutableDataSet;
import com.vladsch.flexmark.util.misc.Extension;
import dev.frontis.markdown.internal.Grammar;
import dev.frontis.markdown.internal.LimitException;
import dev.frontis.markdown.internal.Options;
import dev.frontis.markdown.internal.extend.Calls;
import dev.frontis.markdown.internal.extend.Converter;
import dev.frontis.markdown.internal.gfm.GfmConverter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Converts CommonMark or GFM with flexmark. Any other dialect is read as GFM. Thread-safe. */
public final class FlexmarkConverter implements Converter {
  private static final String CHECKBOX =
      "<input type=\"checkbox\" class=\"task-list-item-checkbox\" disabled=\"\"";

  private final Options options;
  private final DataHolder settings;
  private final List<Extension> parsing;
  private final List<Extension> rendering;

  /**
   * Prepares to convert.
   *
   * @param added extensions beside those of the dialect
   * @param configure changes flexmark's options, after those of the dialect are set
   */
  public FlexmarkConverter(
      Options options, List<Extension> added, Consumer<MutableDataHolder> configure) {
    this.options = options;
    MutableDataSet data = settingsFor(options);
    configure.accept(data);
    rendering = new ArrayList<>(added);
    rendering.addAll(Parser.EXTENSIONS.get(data));
    data.remove(Parser.EXTENSIONS);
    settings = data.toImmutable();
    Repairs.arrange(rendering, options.grammar() != Grammar.COMMONMARK);
    if (options.grammar() != Grammar.COMMONMARK) {
      addUnlessThere(rendering, TablesExtension.create());
      addUnlessThere(rendering, StrikethroughExtension.create());
      addUnlessThere(rendering, TaskListExtension.create());
      addUnlessThere(rendering, AutolinkExtension.create());
    }
    if (options.smartQuotes()) {
      addUnlessThere(rendering, TypographicExtension.create());
    }
    parsing = new ArrayList<>(rendering);
    if (options.grammar() != Grammar.COMMONMARK) {
      // Footnotes are written with the markup that themes style, and not with flexmark's.
      addUnlessThere(parsing, FootnoteExtension.create());
    }
  }

  /** flexmark refuses two extensions that claim one sign, as all in one package do. */
  private static void addUnlessThere(List<Extension> all, Extension own) {
    String module = own.getClass().getPackageName();
    if (all.stream().noneMatch(other -> other.getClass().getPackageName().equals(module))) {
      all.add(own);
    }
  }

  private static MutableDataSet settingsFor(Options options) {
    return new MutableDataSet()
        // Otherwise even an address in angle brackets could hold no space.
        .set(Parser.SPACE_IN_LINK_URLS, true)
        .set(HtmlRenderer.PERCENT_ENCODE_URLS, true)
        .set(HtmlRenderer.RECHECK_UNDEFINED_REFERENCES, true)
        .set(HtmlRenderer.RENDER_HEADER_ID, options.grammar() != Grammar.COMMONMARK)
        .set(HtmlRenderer.SOFT_BREAK, options.hardWrap() ? "<br />\n" : "\n")
        .set(HtmlRenderer.SUPPRESSED_LINKS, "")
        .set(FootnoteExtension.FOOTNOTES_KEEP, KeepType.FIRST)
        .set(TablesExtension.COLUMN_SPANS, false)
        .set(TablesExtension.APPEND_MISSING_COLUMNS, true)
        .set(TablesExtension.DISCARD_EXTRA_COLUMNS, true)
        .set(TablesExtension.HEADER_SEPARATOR_COLUMN_MATCH, true)
        .set(TablesExtension.MIN_SEPARATOR_DASHES, 1)
        .set(TablesExtension.MIN_HEADER_ROWS, 1)
        .set(TablesExtension.MAX_HEADER_ROWS, 1)
        .set(TablesExtension.WITH_CAPTION, false)
        .set(TaskListExtension.ITEM_DONE_MARKER, CHECKBOX + " checked=\"\" /> ")
        .set(TaskListExtension.ITEM_NOT_DONE_MARKER, CHECKBOX + " /> ")
        .set(TypographicExtension.SINGLE_QUOTE_OPEN, "\u2018")
        .set(TypographicExtension.SINGLE_QUOTE_CLOSE, "\u2019")
        .set(TypographicExtension.SINGLE_QUOTE_UNMATCHED, "\u2019")
        .set(TypographicExtension.DOUBLE_QUOTE_OPEN, "\u201C")
        .set(TypographicExtension.DOUBLE_QUOTE_CLOSE, "\u201D")
        .set(TypographicExtension.ELLIPSIS, "\u2026")
        .set(TypographicExtension.EN_DASH, "\u2013")
        .set(TypographicExtension.EM_DASH, "\u2014");
  }

  @Override
  public String toHtml(String markdown, @Nullable Calls calls) {
    try {
      PageParser parser =
          new PageParser(
              Parser.builder(settings).extensions(parsing),
              calls,
              options.grammar() != Grammar.COMMONMARK);
      Document document = parser.parse(markdown);
      PageRenderer renderer = new PageRenderer(options, parser, document);
      return renderer.render(HtmlRenderer.builder(settings), rendering);
    } catch (StackOverflowError e) {
      throw new LimitException(
          1,
          "this text is nested too deeply, or has too long a tag, for flexmark",
          "use fewer levels of quotes, lists or emphasis, or move the long tag to an include");
    }
  }

  @Override
  public String smartify(String text) {
    return new GfmConverter(options).smartify(text);
  }
}
