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
    if (state.getIndent() >= 4) {
      return indentedCode.tryStart(state, matched);
    }
    BlockReader reader = (BlockReader) state;
    BlockParser parent = matched.getBlockParser();
    BlockStart added = reader.startAdded(parent);
    if (added != null) {
      return added;
    }
    char sign = reader.text[reader.first()];
    return switch (sign) {
      case '>' -> quote.tryStart(state, matched);
      case '#' -> Headings.atx(reader);
      case '=' -> Headings.setext(reader, parent);
      case '`', '~' -> FenceParser.start(reader);
      case '<' -> HtmlParser.start(reader);
      case '-' -> dash(reader, parent);
      case '*', '_' -> ruleOrItem(reader, parent);
      case '|', ':' -> gfm ? TableParser.start(reader, parent) : null;
      case '[' -> gfm ? FootnoteParser.start(reader) : null;
      case '{' -> gfm ? AttributeLines.start(reader) : null;
      default -> ListParser.start(reader, parent);
    };
  }

  private @Nullable BlockStart dash(BlockReader reader, BlockParser parent) {
    BlockStart start = Headings.setext(reader, parent);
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
