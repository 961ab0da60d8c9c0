package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.ast.BlockContent;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.frontis.markdown.internal.inline.Chars;
import dev.frontis.markdown.internal.inline.Content;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a table, which starts at its delimiter row and takes the line before as its header. */
final class TableParser extends AbstractBlockParser {
  private final Table table;
  private final List<BasedSequence> rows = new ArrayList<>();
  private boolean pastDelimiters;
  private boolean interruptible = true;

  private TableParser(List<String> alignments, BasedSequence header) {
    table = new Table(alignments);
    table.setContentLines(rows);
    rows.add(header);
  }

  static @Nullable BlockStart start(BlockReader reader, BlockParser parent) {
    List<String> alignments =
        parent.isParagraphParser() ? alignments(reader, reader.first(), reader.lineEnd()) : null;
    if (alignments == null) {
      return null;
    }
    BlockContent paragraph = parent.getBlockContent();
    int last = paragraph.getLineCount() - 1;
    BasedSequence header = paragraph.getLine(last);
    if (Table.cells(reader.text, header, reader.python != null).size() != alignments.size()) {
      return null;
    }
    BlockStart start = reader.wholeLine(new TableParser(alignments, header));
    if (last == 0) {
      return start.replaceActiveBlockParser();
    }
    paragraph.getLines().remove(last);
    paragraph.getLineIndents().remove(last);
    return start;
  }

  /** Whether the current line is a header, by the delimiter row below it. */
  static boolean isHeader(BlockReader reader) {
    char[] text = reader.text;
    int end = reader.lineEnd();
    if (Chars.after(text, reader.first(), end, "|") < 0) {
      return false;
    }
    List<String> below = alignments(reader, end + 1, Lines.end(text, end + 1));
    return below != null
        && below.size() == Table.cells(text, new Slice(text, reader.first(), end), true).size();
  }

  /** What a line says of each column, or null if it is no delimiter row. */
  private static @Nullable List<String> alignments(BlockReader reader, int start, int end) {
    char[] text = reader.text;
    if (Chars.after(text, start, end, "|") < 0 || Chars.after(text, start, end, "-") < 0) {
      return null;
    }
    List<String> alignments = new ArrayList<>();
    for (Content cell : Table.cells(text, new Slice(text, start, end), false)) {
      boolean left = cell.end > cell.start && cell.text[cell.start] == ':';
      int dashes = cell.start + (left ? 1 : 0);
      int after = Chars.skipRun(cell.text, dashes, cell.end, '-');
      boolean right = cell.end > cell.start && cell.text[cell.end - 1] == ':';
      boolean exact = after > dashes && after + (right ? 1 : 0) == cell.end;
      if (!exact && (reader.python == null || !isOnlySigns(cell))) {
        return null;
      }
      alignments.add(left ? (right ? "center" : "left") : (right ? "right" : ""));
    }
    return alignments.isEmpty() ? null : alignments;
  }

  /** Python-Markdown takes these signs in any order, or none. */
  private static boolean isOnlySigns(Content cell) {
    for (int at = cell.start; at < cell.end; at++) {
      if (":- \t".indexOf(cell.text[at]) < 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public @Nullable BlockContinue tryContinue(ParserState state) {
    BlockReader reader = (BlockReader) state;
    // In Python-Markdown a row may open with "-", "#" or ">". Slashes open a caption, bar or not.
    interruptible =
        reader.python == null
            || Chars.startsWith(reader.text, reader.first(), reader.lineEnd(), "///")
            || Chars.after(reader.text, reader.first(), reader.lineEnd(), "|") < 0;
    return state.isBlank() ? null : BlockContinue.atIndex(state.getIndex());
  }

  @Override
  public boolean isInterruptible() {
    return interruptible;
  }

  @Override
  public void addLine(ParserState state, BasedSequence line) {
    if (pastDelimiters) {
      rows.add(line);
    }
    pastDelimiters = true;
  }

  @Override
  public Block getBlock() {
    return table;
  }

  @Override
  public void closeBlock(ParserState state) {}
}
