package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.frontis.markdown.internal.inline.Backticks;
import dev.frontis.markdown.internal.inline.Chars;
import dev.frontis.markdown.internal.inline.Content;
import java.util.ArrayList;
import java.util.List;

/** A GFM table. Its content lines are the header and the rows. */
public final class Table extends Block {
  private final List<String> alignments;

  Table(List<String> alignments) {
    this.alignments = alignments;
  }

  /** For each column: left, center, right or the empty string. */
  public List<String> alignments() {
    return alignments;
  }

  /** Splits a row at its pipes; with {@code keepsCode}, at none that is in a span of code. */
  public static List<Content> cells(char[] source, BasedSequence row, boolean keepsCode) {
    Backticks backticks = keepsCode ? new Backticks() : null;
    int start = Lines.firstVisible(source, row);
    int end = Chars.trimEnd(source, start, row.getEndOffset());
    List<Content> cells = new ArrayList<>();
    int at = source[start] == '|' ? start + 1 : start;
    while (at < end) {
      int from = Chars.skipBlanks(source, at, end);
      boolean escapes = false;
      for (at = from; at < end; at++) {
        if (source[at] == '|') {
          if (keepsCode || source[at - 1] != '\\') {
            break;
          }
          escapes = true;
        } else if (backticks != null && source[at] == '\\' && at + 1 < end) {
          escapes |= source[++at] == '|';
        } else if (backticks != null && source[at] == '`') {
          int after = backticks.after(source, at, end);
          escapes |= Chars.after(source, at, after, "\\|") > 0;
          at = after - 1;
        }
      }
      int to = Chars.trimEnd(source, from, at++);
      cells.add(escapes ? unescaped(source, from, to) : new Content(source, from, to));
    }
    return cells;
  }

  /** An escaped pipe loses its backslash before the cell is read, so even in code. */
  private static Content unescaped(char[] source, int from, int to) {
    char[] copy = new String(source, from, to - from).replace("\\|", "|").toCharArray();
    return new Content(copy, 0, copy.length, source, from);
  }

  @Override
  public BasedSequence[] getSegments() {
    return EMPTY_SEGMENTS;
  }
}
