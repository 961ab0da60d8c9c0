package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.ast.BulletListItem;
import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.ListBlock;
import com.vladsch.flexmark.ast.ListItem;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.ast.Block;
import dev.frontis.markdown.internal.inline.Chars;
import org.jspecify.annotations.Nullable;

/** Reads one item of a list. */
final class ItemParser extends AbstractBlockParser {
  private final ListItem block = new BulletListItem();
  private final ListBlock list;
  private final int indent;

  /** The least indentation of a line of this item. */
  private final int least;

  /** Whether content may also be indented by four columns, however wide the marker is. */
  private final boolean byTabs;

  /** The columns that this item takes from each line of the child that is open. */
  private int taken;

  private boolean inLazyFence;
  private boolean empty = true;
  private int lastBlankLine = -2;

  ItemParser(ListBlock list, int indent, int markerIndent, @Nullable PythonStarts python) {
    this.list = list;
    this.indent = indent;
    this.taken = indent;
    this.byTabs = python != null && python.rules.itemIndent == 4;
    this.least =
        python == null
            ? indent
            : Math.min(indent, Math.min(4, markerIndent + python.rules.itemIndent));
  }

  @Override
  public @Nullable BlockContinue tryContinue(ParserState state) {
    inLazyFence = inLazyFence && state.getActiveBlockParser() instanceof FenceParser;
    if (inLazyFence) {
      return BlockReader.skip(state, 0);
    }
    if (state.isBlank()) {
      lastBlankLine = state.getLineNumber();
      return empty && !byTabs ? null : BlockReader.skip(state, taken);
    }
    if (state.getIndent() < least) {
      BlockReader reader = (BlockReader) state;
      return reader.python != null && isLazy(reader, reader.python)
          ? BlockReader.skip(state, 0)
          : null;
    }
    if (byTabs && mayStartChild(state.getActiveBlockParser())) {
      taken = state.getIndent() >= 4 ? 4 : indent;
    }
    return BlockReader.skip(state, taken);
  }

  /**
   * In Python-Markdown, a line right below an item's own needs no indentation. That goes for text
   * below a heading, and with nested fences for a fence and the text below one.
   */
  private boolean isLazy(BlockReader reader, PythonStarts python) {
    if (lastBlankLine == reader.getLineNumber() - 1) {
      return false;
    }
    Block active = reader.getActiveBlockParser().getBlock();
    boolean belowFence =
        active instanceof ListItem && active.getLastChild() instanceof FencedCodeBlock;
    if (FenceParser.opens(reader)) {
      inLazyFence = python.rules.nestedFences && (belowFence || active instanceof Paragraph);
      return inLazyFence;
    }
    char sign = reader.text[reader.first()];
    boolean text =
        Character.isLetter(sign)
            || sign == '['
            || (sign == '*'
                && Character.isLetter(
                    reader
                        .text[Chars.skipRun(reader.text, reader.first(), reader.lineEnd(), '*')]));
    return text && (active instanceof Heading || (belowFence && python.rules.nestedFences));
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean mayStartChild(BlockParser active) {
    return active == this
        || (active.getBlock().getParent() == block
            && (active.isParagraphParser() || active instanceof OneLineParser));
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
    if (empty && byTabs && parser instanceof ListParser) {
      // The later items of a list that opens in the marker's line are indented by four columns.
      taken = Math.max(4, indent);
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
