package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.ast.BulletListItem;
import com.vladsch.flexmark.ast.ListBlock;
import com.vladsch.flexmark.ast.ListItem;
import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.ast.Block;
import org.jspecify.annotations.Nullable;

/** Reads one item of a list. */
final class ItemParser extends AbstractBlockParser {
  private final ListItem block = new BulletListItem();
  private final ListBlock list;
  private final int indent;
  private boolean empty = true;
  private int lastBlankLine = -2;

  ItemParser(ListBlock list, int indent) {
    this.list = list;
    this.indent = indent;
  }

  @Override
  public @Nullable BlockContinue tryContinue(ParserState state) {
    if (state.isBlank()) {
      lastBlankLine = state.getLineNumber();
      return empty ? null : BlockReader.skip(state, indent);
    }
    return state.getIndent() >= indent ? BlockReader.skip(state, indent) : null;
  }

  @Override
  public boolean isContainer() {
    return true;
  }

  /** flexmark asks this once for each child, as the child starts. */
  @Override
  public boolean canContain(ParserState state, BlockParser parser, Block child) {
    if (((BlockReader) state).followsGap(lastBlankLine)) {
      list.setTight(false);
    }
    empty = false;
    return true;
  }

  @Override
  public Block getBlock() {
    return block;
  }

  @Override
  public void closeBlock(ParserState state) {}
}
