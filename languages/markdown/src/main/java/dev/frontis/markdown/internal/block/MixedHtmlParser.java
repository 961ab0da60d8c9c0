package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.frontis.markdown.internal.inline.Chars;
import org.jspecify.annotations.Nullable;

/** Reads a {@link MixedHtml}: lines up to a closing tag, and any text that follows that tag. */
final class MixedHtmlParser extends AbstractBlockParser {
  private final MixedHtml block = new MixedHtml();
  private final OpenHtml html;
  private MixedHtml.Kind kind;

  /** The index after the closing tag. With none it is -1, and a blank line ends the block. */
  private int end;

  private boolean closed;
  private boolean afterTag;
  private boolean interruptible;

  MixedHtmlParser(OpenHtml html, int end, boolean inline) {
    this.html = html;
    this.end = end;
    this.kind = inline ? MixedHtml.Kind.INLINE : MixedHtml.Kind.RAW;
  }

  @Override
  public @Nullable BlockContinue tryContinue(ParserState state) {
    BlockReader reader = (BlockReader) state;
    boolean verbatim = html.map.isVerbatim(reader.getLine().getStartOffset() - 1);
    // After a tag and a blank line, the next line decides whether HTML or Markdown goes on.
    if (closed || (state.isBlank() && !verbatim && (end < 0 || afterTag))) {
      return null;
    }
    interruptible = !verbatim && yieldsTo(reader);
    reader.claimLine();
    return BlockReader.skip(state, 0);
  }

  /** Python-Markdown finds fences and snippets before it looks for HTML. */
  private boolean yieldsTo(BlockReader reader) {
    char[] text = reader.text;
    int first = reader.first();
    if (kind != MixedHtml.Kind.RAW) {
      // A tag of several lines may end with a line of its own.
      return text[first] != '>' || kind == MixedHtml.Kind.PARAGRAPH;
    }
    int dashes = Chars.skipRun(text, first, reader.lineEnd(), '-');
    return FenceParser.opens(reader)
        || (dashes > first && Chars.startsWith(text, dashes, reader.lineEnd(), "8<-"));
  }

  @Override
  public boolean isInterruptible() {
    return interruptible;
  }

  @Override
  public void addLine(ParserState state, BasedSequence line) {
    BlockReader reader = (BlockReader) state;
    char[] text = reader.text;
    int start = line.getStartOffset();
    int lineEnd = reader.lineEnd();
    int last = Chars.trimEnd(text, start, lineEnd);
    afterTag = last > start ? text[last - 1] == '>' : afterTag;
    int rest = lineEnd;
    while (end > start && end <= lineEnd) {
      rest = Chars.skipBlanks(text, end, lineEnd);
      closed = rest == lineEnd;
      if (!html.isBlock(rest)) {
        break;
      }
      end = html.reach(rest);
      rest = lineEnd;
    }
    boolean raw = kind == MixedHtml.Kind.INLINE && html.map.hasVerbatim(start, lineEnd + 1);
    block.add(
        raw ? MixedHtml.Kind.RAW : kind, rest < lineEnd ? new Slice(text, start, rest) : line);
    if (rest < lineEnd) {
      kind = MixedHtml.Kind.PARAGRAPH;
      end = -1;
      block.add(kind, new Slice(text, rest, lineEnd + 1));
    }
  }

  @Override
  public Block getBlock() {
    return block;
  }

  @Override
  public void closeBlock(ParserState state) {}
}
