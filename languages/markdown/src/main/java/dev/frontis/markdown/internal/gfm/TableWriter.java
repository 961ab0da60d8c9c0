package dev.frontis.markdown.internal.gfm;

import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.frontis.markdown.internal.block.Table;
import dev.frontis.markdown.internal.inline.Chars;
import dev.frontis.markdown.internal.inline.Content;
import dev.frontis.markdown.internal.inline.PythonAttributes;
import dev.frontis.markdown.internal.python.PythonRules;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a table as GitHub does. */
final class TableWriter {
  private static final int EMPTY_CELL = "<td></td>\n".length();

  private final Output out;
  private final char[] source;
  private final InlineWriter inlines;
  private final Growth growth;
  private final @Nullable PythonRules python;

  private boolean bordered;

  TableWriter(
      Output out,
      char[] source,
      InlineWriter inlines,
      Growth growth,
      @Nullable PythonRules python) {
    this.python = python;
    this.out = out;
    this.source = source;
    this.inlines = inlines;
    this.growth = growth;
  }

  void write(Table table) {
    List<BasedSequence> rows = table.getContentLines();
    bordered = startsWithBar(rows.get(0));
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
    List<Content> cells = Table.cells(source, row, python != null);
    if (python != null && !bordered && cells.size() < alignments.size() && startsWithBar(row)) {
      // In a table with no outer bars, this one ends an empty cell.
      cells.add(0, new Content(source, row.getStartOffset(), row.getStartOffset()));
    }
    if (cells.size() < alignments.size()) {
      int start = row.getStartOffset();
      int missing = alignments.size() - cells.size();
      growth.add(missing * EMPTY_CELL, new Content(source, start, start), start);
    }
    out.raw("<tr>\n");
    for (int column = 0; column < alignments.size(); column++) {
      int tag = out.length();
      out.raw(open);
      String alignment = alignments.get(column);
      if (!alignment.isEmpty()) {
        out.raw(" align=\"").raw(alignment).raw('"');
      }
      out.raw('>');
      if (column < cells.size()) {
        cell(cells.get(column), tag);
      }
      out.raw(close);
    }
    out.raw("</tr>\n");
  }

  private boolean startsWithBar(BasedSequence row) {
    return source[Chars.skipBlanks(source, row.getStartOffset(), row.getEndOffset())] == '|';
  }

  private void cell(Content content, int tag) {
    PythonAttributes list =
        python != null && python.attributes ? PythonAttributes.trailing(content) : null;
    if (list == null || list.prose()) {
      inlines.write(content);
    } else {
      out.addAttributes(tag, list.values());
      inlines.write(list.cutFrom(content));
    }
  }
}
