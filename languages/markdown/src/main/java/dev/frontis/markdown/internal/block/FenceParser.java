package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.ast.Paragraph;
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

  /** The length and indentation of a fence that is shown inside this one, until it closes. */
  private int shownLength;

  private int shownIndent;

  private FenceParser(char sign, int length, int indent) {
    this.sign = sign;
    this.length = length;
    this.indent = indent;
    block.setContentLines(lines);
  }

  /** Whether the current line has the form of an opening fence. */
  static boolean opens(BlockReader reader) {
    char[] text = reader.text;
    int first = reader.first();
    int after = Chars.skipRun(text, first, reader.lineEnd(), text[first]);
    return after - first >= 3
        && ((text[first] == '~' && !isStruck(reader, after))
            || (text[first] == '`'
                && isInfo(text, after, reader.lineEnd(), reader.python != null)));
  }

  /** With pymdownx.tilde, a word that more tildes follow is struck text, and no language. */
  private static boolean isStruck(BlockReader reader, int after) {
    if (reader.python == null || !reader.python.rules.has("pymdownx.tilde")) {
      return false;
    }
    for (int at = after; at < reader.lineEnd() && reader.text[at] != '='; at++) {
      if (reader.text[at] == '~') {
        return true;
      }
    }
    return false;
  }

  /** Whether a range holds no backtick; with {@code quotes}, none outside an option's value. */
  static boolean isInfo(char[] text, int start, int end, boolean quotes) {
    char quote = 0;
    boolean quoted = false;
    for (int at = start; at < end; at++) {
      char c = text[at];
      if (quote != 0) {
        quoted |= c == '`';
        quote = c == quote ? 0 : quote;
      } else if (c == '`') {
        return false;
      } else if (quotes && (c == '"' || c == '\'') && text[at - 1] == '=') {
        quote = c;
      }
    }
    return quote == 0 || !quoted;
  }

  static @Nullable BlockStart start(BlockReader reader) {
    char[] text = reader.text;
    int first = reader.first();
    int end = reader.lineEnd();
    int after = Chars.skipRun(text, first, end, text[first]);
    int info = Chars.skipBlanks(text, after, end);
    if (reader.python != null && reader.python.closedAt == first) {
      Paragraph words = new Paragraph();
      words.setContentLines(List.of(new Slice(text, info, end + 1)));
      return reader.wholeLine(new OneLineParser(words));
    }
    if (!opens(reader) || (reader.python != null && reader.python.isStrayFence(info == end))) {
      return null;
    }
    int length =
        after - first > 3 && reader.python != null && reader.python.hasNoLongCloser()
            ? 3
            : after - first;
    FenceParser parser = new FenceParser(text[first], length, reader.getIndent());
    parser.block.setInfo(new Slice(text, info, Chars.trimEnd(text, info, end)));
    return reader.wholeLine(parser);
  }

  @Override
  public @Nullable BlockContinue tryContinue(ParserState state) {
    BlockReader reader = (BlockReader) state;
    int end = reader.lineEnd();
    int after = Chars.skipRun(reader.text, reader.first(), end, sign);
    int run = after - reader.first();
    if (run >= length) {
      boolean bare = Chars.skipBlanks(reader.text, after, end) == end;
      if (bare && run == shownLength && state.getIndent() == shownIndent) {
        shownLength = 0;
      } else if (bare && state.getIndent() < (indent < 4 ? 4 : indent + 4)) {
        return BlockContinue.finished();
      } else if (!bare
          && run == length
          && state.getIndent() == indent
          && reader.text[after] == ' '
          && reader.python != null
          && reader.python.isStrayFence(true)) {
        // Nothing else would close this block, so the words after the fence are text below it.
        reader.python.closedAt = reader.first();
        return null;
      } else if (!bare && reader.python != null && (run > length || state.getIndent() > indent)) {
        // Python-Markdown closes a fence only with its exact like.
        shownLength = run;
        shownIndent = state.getIndent();
      }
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
