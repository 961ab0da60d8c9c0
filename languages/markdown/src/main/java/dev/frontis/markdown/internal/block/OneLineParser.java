package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.ast.Block;
import org.jspecify.annotations.Nullable;

/** Holds a block that is complete when it starts. */
final class OneLineParser extends AbstractBlockParser {
  private final Block block;

  OneLineParser(Block block) {
    this.block = block;
  }

  @Override
  public Block getBlock() {
    return block;
  }

  @Override
  public @Nullable BlockContinue tryContinue(ParserState state) {
    return null;
  }

  @Override
  public void closeBlock(ParserState state) {}
}
