package dev.frontis.markdown.internal.gfm;

import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.frontis.markdown.internal.block.Table;
import dev.frontis.markdown.internal.inline.Content;
import java.util.List;

/** Writes a table as GitHub does. */
final class TableWriter {
  private static final int EMPTY_CELL = "<td></td>\n".length();

  private final Output out;
  private final char[] source;
  private final InlineWriter inlines;
  private final Growth growth;

  TableWriter(Output out, char[] source, InlineWriter inlines, Growth growth) {
    this.out = out;
    this.source = source;
    this.inlines = inlines;
    this.growth = growth;
  }

  void write(Table table) {
    List<BasedSequence> rows = table.getContentLines();
    out.raw("<table>\n<thead>\n");
    row(table.alignments(), rows.get(0), "<th", "</th>\n");
    out.raw("</thead>\n");
    if (rows.size() > 1) {
      out.raw("<tbody>\n");
      for (int i = 1; i < rows.size(); i++) {
        row(table.alignments(), rows.get(i), "<td", "</td>\n");
      }
      out.raw("</tbody>\n");
    }
    out.raw("</table>\n");
  }

  private void row(List<String> alignments, BasedSequence row, String open, String close) {
    List<Content> cells = Table.cells(source, row);
    if (cells.size() < alignments.size()) {
      int start = row.getStartOffset();
      int missing = alignments.size() - cells.size();
      growth.add(missing * EMPTY_CELL, new Content(source, start, start), start);
    }
    out.raw("<tr>\n");
    for (int column = 0; column < alignments.size(); column++) {
      out.raw(open);
      String alignment = alignments.get(column);
      if (!alignment.isEmpty()) {
        out.raw(" align=\"").raw(alignment).raw('"');
      }
      out.raw('>');
      if (column < cells.size()) {
        inlines.write(cells.get(column));
      }
      out.raw(close);
    }
    out.raw("</tr>\n");
  }
}
