package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.frontis.markdown.internal.inline.Chars;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads fenced code. The block's content lines are the code. */
final class FenceParser extends AbstractBlockParser {
  private final FencedCodeBlock block = new FencedCodeBlock();
  private final List<BasedSequence> lines = new ArrayList<>();
  private final char sign;
  private final int length;
  private final int indent;
  private boolean pastOpening;

  private FenceParser(char sign, int length, int indent) {
    this.sign = sign;
    this.length = length;
    this.indent = indent;
    block.setContentLines(lines);
  }

  static @Nullable BlockStart start(BlockReader reader) {
    char[] text = reader.text;
    int first = reader.first();
    int end = reader.lineEnd();
    int after = Chars.skipRun(text, first, end, text[first]);
    if (after - first < 3 || (text[first] == '`' && Chars.after(text, after, end, "`") >= 0)) {
      return null;
    }
    FenceParser parser = new FenceParser(text[first], after - first, reader.getIndent());
    int info = Chars.skipBlanks(text, after, end);
    parser.block.setInfo(new Slice(text, info, Chars.trimEnd(text, info, end)));
    return reader.wholeLine(parser);
  }

  @Override
  public BlockContinue tryContinue(ParserState state) {
    BlockReader reader = (BlockReader) state;
    int end = reader.lineEnd();
    int after = Chars.skipRun(reader.text, reader.first(), end, sign);
    if (state.getIndent() < 4
        && after - reader.first() >= length
        && Chars.skipBlanks(reader.text, after, end) == end) {
      return BlockContinue.finished();
    }
    reader.claimLine();
    return BlockReader.skip(state, indent);
  }

  @Override
  public void addLine(ParserState state, BasedSequence line) {
    if (pastOpening) {
      lines.add(line);
    }
    pastOpening = true;
  }

  @Override
  public Block getBlock() {
    return block;
  }

  @Override
  public void closeBlock(ParserState state) {}
}
