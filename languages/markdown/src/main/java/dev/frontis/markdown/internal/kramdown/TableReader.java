package dev.frontis.markdown.internal.kramdown;

import java.util.ArrayList;
import java.util.List;

/** Reads a table: any block of lines that each hold a pipe, with or without a header. */
final class TableReader {
  private final BlockReader in;
  private final Element table = Element.named(Kind.CONTAINER, "table");
  private final List<String> alignments = new ArrayList<>();
  private Element rows = Element.named(Kind.CONTAINER, "");
  private boolean hasBody;
  private boolean inFooter;
  private int columns;

  private TableReader(BlockReader in) {
    this.in = in;
  }

  static boolean read(BlockReader in) {
    if (!in.afterBoundary()) {
      return false;
    }
    int end = in.position;
    while (end < in.text.length() && hasPipe(in.text, end, in.lines.end(end))) {
      end = in.lines.next(end);
    }
    if (end == in.position) {
      return false;
    }
    in.context.waste(end - in.position);
    return in.lines.isBoundary(end)
        && pipesAreOutsideCode(in.context, in.text.substring(in.position, end - 1))
        && new TableReader(in).readUpTo(end);
  }

  private static boolean hasPipe(String text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (text.charAt(i) == '|' && (i == from || text.charAt(i - 1) != '\\')) {
        return true;
      }
    }
    return false;
  }

  /** Whether the lines have pipes that are in neither a code span nor an HTML element. */
  private static boolean pipesAreOutsideCode(Context context, String source) {
    Element spans = SpanReader.read(context, source, SpanReader.Mode.CODE_AND_HTML);
    boolean pipe = false;
    for (Element span = Element.first(spans); span != null; span = span.next()) {
      String[] parts = (span.kind == Kind.HTML ? span.name : span.text()).split("\n", 0);
      if (parts.length == 0) {
        continue;
      }
      if (span.kind == Kind.CODE) {
        if (parts.length > 2 || (parts.length == 2 && !pipe)) {
          break;
        }
        pipe &= parts.length == 1;
      } else if (parts.length > 1 && !pipe && !hasPipe(parts[0], 0, parts[0].length())) {
        break;
      } else {
        String last = parts[parts.length - 1];
        pipe = (pipe && parts.length == 1) || hasPipe(last, 0, last.length());
      }
    }
    return pipe;
  }

  private boolean readUpTo(int end) {
    boolean leadingPipe = in.lines.at(Chars.skipSpace(in.text, in.position)) == '|';
    for (int at = in.position; at < end; at = in.lines.next(at)) {
      String line = in.text.substring(at, Chars.trimEnd(in.text, at, in.lines.end(at)));
      if (isSeparator(line, '-')) {
        if (rows.hasChildren() && !inFooter) {
          boolean header = alignments.isEmpty();
          closeRows(header ? "thead" : "tbody");
          if (header) {
            readAlignments(line);
          }
        }
      } else if (isSeparator(line, '=')) {
        closeRows("tbody");
        inFooter = true;
      } else {
        addRow(line, leadingPipe);
      }
    }
    closeRows(inFooter ? "tfoot" : "tbody");
    if (!hasBody) {
      return false;
    }
    completeRows();
    in.add(table);
    in.position = end;
    return true;
  }

  private static boolean isSeparator(String line, char mark) {
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) != mark && "+|: \t".indexOf(line.charAt(i)) < 0) {
        return false;
      }
    }
    return line.indexOf(mark) >= 0;
  }

  private void readAlignments(String line) {
    int from = 0;
    for (int start = line.indexOf('-'); start >= 0; start = line.indexOf('-', from)) {
      int end = Chars.skipRun(line, start, '-');
      boolean left = start > from && line.charAt(start - 1) == ':';
      boolean right = Chars.at(line, end) == ':';
      alignments.add(left ? (right ? "center" : "left") : (right ? "right" : ""));
      from = right ? end + 1 : end;
    }
  }

  private void closeRows(String tag) {
    if (rows.hasChildren()) {
      rows.name = tag;
      hasBody |= tag.equals("tbody");
      table.appendChild(rows);
      rows = Element.named(Kind.CONTAINER, "");
    }
  }

  private void addRow(String line, boolean leadingPipe) {
    List<String> cells = cells(line);
    int first = leadingPipe && cells.get(0).isEmpty() ? 1 : 0;
    int end = cells.size() - (cells.get(cells.size() - 1).isEmpty() ? 1 : 0);
    Element row = Element.named(Kind.CONTAINER, "tr");
    for (int i = first; i < end; i++) {
      Element cell = new Element(Kind.CELL);
      cell.appendChild(in.unread(cells.get(i)));
      row.appendChild(cell);
    }
    columns = Math.max(columns, end - first);
    rows.appendChild(row);
  }

  /** Splits at the pipes that are not escaped, in a code span or in a {@code code} element. */
  private List<String> cells(String line) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    int i = 0;
    while (i < line.length()) {
      char c = line.charAt(i);
      int end = i + 1;
      if (c == '|') {
        cells.add(Chars.strip(cell.toString()));
        cell.setLength(0);
      } else if (c == '\\' && Chars.at(line, end) == '|') {
        cell.append('|');
        end++;
      } else {
        if (c == '`') {
          end = Math.max(CodeSpans.end(in.context, line, i), Chars.skipRun(line, i, '`'));
        } else if (line.startsWith("<code", i)) {
          int close = in.context.find(line, "</code>", i);
          end = close < 0 ? end : close + "</code>".length();
        }
        cell.append(line, i, end);
      }
      i = end;
    }
    cells.add(Chars.strip(cell.toString()));
    return cells;
  }

  /** Gives all rows the same number of cells, and the cells their tags and alignment. */
  private void completeRows() {
    for (Element group = Element.first(table); group != null; group = group.next()) {
      for (Element row = Element.first(group); row != null; row = row.next()) {
        Element cell = Element.first(row);
        for (int column = 0; column < columns; column++) {
          if (cell == null) {
            in.context.waste(32);
            cell = new Element(Kind.CELL);
            row.appendChild(cell);
          }
          cell.name = group.name.equals("thead") ? "th" : "td";
          if (column < alignments.size() && !alignments.get(column).isEmpty()) {
            cell.attributes().put("style", "text-align: " + alignments.get(column));
          }
          cell = cell.next();
        }
      }
    }
  }
}
