package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.ast.Block;
import dev.frontis.markdown.internal.inline.Chars;
import dev.frontis.markdown.internal.inline.Links;
import org.jspecify.annotations.Nullable;

/** Reads {@code [^name]: text} and the lines indented below it. */
final class FootnoteParser extends AbstractBlockParser {
  private final Footnote footnote;

  private FootnoteParser(Footnote footnote) {
    this.footnote = footnote;
  }

  static @Nullable BlockStart start(BlockReader reader) {
    char[] text = reader.text;
    int first = reader.first();
    int colon = Links.footnoteEnd(text, first, reader.lineEnd(), reader.python != null);
    if (colon < 0 || text[colon] != ':') {
      return null;
    }
    Footnote footnote = new Footnote(new String(text, first + 2, colon - first - 3));
    reader.define(Links.normalize(text, first + 2, colon - 1), footnote);
    int content = Chars.skipBlanks(text, colon + 1, reader.lineEnd());
    return BlockStart.of(new FootnoteParser(footnote))
        .atIndex(reader.getNextNonSpaceIndex() + content - first);
  }

  @Override
  public @Nullable BlockContinue tryContinue(ParserState state) {
    return state.isBlank() || state.getIndent() >= 4 ? BlockReader.skip(state, 4) : null;
  }

  @Override
  public boolean isContainer() {
    return true;
  }

  @Override
  public boolean canContain(ParserState state, BlockParser parser, Block child) {
    return true;
  }

  @Override
  public Block getBlock() {
    return footnote;
  }

  @Override
  public void closeBlock(ParserState state) {}
}
