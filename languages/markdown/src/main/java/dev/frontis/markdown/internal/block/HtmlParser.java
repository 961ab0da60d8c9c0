package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.ast.HtmlBlock;
import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.frontis.markdown.internal.inline.Chars;
import dev.frontis.markdown.internal.inline.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a block of raw HTML. flexmark's patterns for it overflow the stack on a long tag. */
final class HtmlParser extends AbstractBlockParser {
  private static final List<String> RAW_ENDS =
      List.of("</pre>", "</script>", "</style>", "</textarea>");
  private static final String BLOCK_NAMES =
      " address article aside base basefont blockquote body caption center col colgroup dd details"
          + " dialog dir div dl dt fieldset figcaption figure footer form frame frameset h1 h2 h3"
          + " h4 h5 h6 head header hr html iframe legend li link main menu menuitem nav noframes"
          + " ol optgroup option p param search section summary table tbody td tfoot th thead"
          + " title tr track ul ";

  private final HtmlBlock block = new HtmlBlock();
  private final List<BasedSequence> lines = new ArrayList<>();

  /** What ends the block; a blank line does if there is nothing here. */
  private final List<String> closers;

  private boolean closed;

  private HtmlParser(List<String> closers) {
    this.closers = closers;
    block.setContentLines(lines);
  }

  static @Nullable BlockStart start(BlockReader reader) {
    List<String> closers = closers(reader);
    return closers == null ? null : BlockStart.of(new HtmlParser(closers));
  }

  private static @Nullable List<String> closers(BlockReader reader) {
    char[] text = reader.text;
    int first = reader.first();
    int end = reader.lineEnd();
    String closer = Tags.closer(text, first, end);
    if (closer != null) {
      return List.of(closer);
    }
    boolean endTag = text[first + 1] == '/';
    int start = first + (endTag ? 2 : 1);
    int after = Tags.nameEnd(text, start, end);
    String name = new String(text, start, after - start).toLowerCase(Locale.ROOT);
    boolean whole = after == end || Chars.isBlank(text[after]) || text[after] == '>';
    if (whole && !endTag && RAW_ENDS.contains("</" + name + ">")) {
      return RAW_ENDS;
    }
    if ((whole || Chars.startsWith(text, after, end, "/>"))
        && BLOCK_NAMES.contains(" " + name + " ")) {
      return List.of();
    }
    int tagEnd = Tags.elementEnd(text, first, end);
    boolean alone = tagEnd > 0 && Chars.skipBlanks(text, tagEnd, end) == end;
    return alone && !reader.getActiveBlockParser().isParagraphParser() ? List.of() : null;
  }

  @Override
  public @Nullable BlockContinue tryContinue(ParserState state) {
    if (closed || (state.isBlank() && closers.isEmpty())) {
      return null;
    }
    ((BlockReader) state).claimLine();
    return BlockReader.skip(state, 0);
  }

  @Override
  public void addLine(ParserState state, BasedSequence line) {
    lines.add(line);
    char[] text = ((BlockReader) state).text;
    for (String closer : closers) {
      closed |= Chars.after(text, line.getStartOffset(), line.getEndOffset(), closer) >= 0;
    }
  }

  @Override
  public Block getBlock() {
    return block;
  }

  @Override
  public void closeBlock(ParserState state) {}
}
