package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.ast.ThematicBreak;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockParserFactory;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.CustomBlockParserFactory;
import com.vladsch.flexmark.parser.block.MatchedBlockParser;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.parser.core.BlockQuoteParser;
import com.vladsch.flexmark.parser.core.IndentedCodeBlockParser;
import com.vladsch.flexmark.util.data.DataHolder;
import dev.frontis.markdown.internal.inline.Chars;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks by a line's first sign the blocks that it could open; flexmark would try each in turn. */
final class BlockStarts implements CustomBlockParserFactory, BlockParserFactory {
  private final boolean gfm;
  private final BlockParserFactory quote;
  private final BlockParserFactory indentedCode;

  BlockStarts(boolean gfm, DataHolder options) {
    this.gfm = gfm;
    this.quote = new BlockQuoteParser.Factory().apply(options);
    this.indentedCode = new IndentedCodeBlockParser.Factory().apply(options);
  }

  @Override
  public @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
    BlockReader reader = (BlockReader) state;
    BlockParser parent = matched.getBlockParser();
    PythonStarts python = reader.python;
    if (state.getIndent() >= 4) {
      BlockStart start = python == null ? null : python.indented(parent);
      boolean code =
          start == null
              && (python == null || (python.rules.indentedCode && !python.isInText(parent)));
      return code ? indentedCode.tryStart(state, matched) : start;
    }
    BlockStart added = reader.startAdded(parent);
    if (added != null) {
      return added;
    }
    char sign = reader.text[reader.first()];
    return switch (sign) {
      case '>' -> quote.tryStart(state, matched);
      case '#' ->
          python != null
                  && python.rules.fancyLists
                  && FancyList.markerEnd(reader.text, reader.first()) > 0
              ? ListParser.start(reader, parent)
              : Headings.atx(reader);
      case '=' -> Headings.setext(reader, parent);
      case '`', '~' -> FenceParser.start(reader);
      case '<' -> python == null ? HtmlParser.start(reader) : python.html(parent);
      case '-' -> dash(reader, parent);
      case '*', '_' -> ruleOrItem(reader, parent);
      case '|', ':' -> gfm ? TableParser.start(reader, parent) : null;
      case '[' -> gfm ? bracket(reader) : null;
      case '{' -> gfm ? brace(reader, parent) : null;
      default -> ListParser.start(reader, parent);
    };
  }

  private static @Nullable BlockStart bracket(BlockReader reader) {
    PythonStarts python = reader.python;
    BlockStart note =
        python == null || python.rules.footnotes ? FootnoteParser.start(reader) : null;
    return note == null && python != null ? python.definition() : note;
  }

  /** In Python-Markdown, the attributes below a paragraph are its last line. */
  private static @Nullable BlockStart brace(BlockReader reader, BlockParser parent) {
    PythonStarts python = reader.python;
    return python == null || (python.rules.attributes && !python.isInText(parent))
        ? AttributeLines.start(reader)
        : null;
  }

  private @Nullable BlockStart dash(BlockReader reader, BlockParser parent) {
    BlockStart start = Headings.setext(reader, parent);
    if (start == null && reader.python != null) {
      // "- | -" is a table's second line, and no item.
      start = TableParser.start(reader, parent);
    }
    if (start == null) {
      start = ruleOrItem(reader, parent);
    }
    return start == null && gfm ? TableParser.start(reader, parent) : start;
  }

  private static @Nullable BlockStart ruleOrItem(BlockReader reader, BlockParser parent) {
    char[] text = reader.text;
    int first = reader.first();
    int signs = 0;
    for (int at = first, end = reader.lineEnd(); at < end; at++) {
      if (text[at] == text[first]) {
        signs++;
      } else if (!Chars.isBlank(text[at])) {
        return ListParser.start(reader, parent);
      }
    }
    return signs >= 3
        ? reader.wholeLine(new OneLineParser(new ThematicBreak()))
        : ListParser.start(reader, parent);
  }

  @Override
  public BlockParserFactory apply(DataHolder options) {
    return this;
  }

  @Override
  public @Nullable Set<Class<?>> getAfterDependents() {
    return null;
  }

  @Override
  public @Nullable Set<Class<?>> getBeforeDependents() {
    return null;
  }

  @Override
  public boolean affectsGlobalScope() {
    return false;
  }
}
