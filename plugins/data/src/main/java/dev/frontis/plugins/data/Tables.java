package dev.frontis.plugins.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.DataFormat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads CSV or TSV, as spreadsheets save them, into a list of maps whose values are text.
 *
 * @param name "csv" or "tsv"
 */
record Tables(String name) implements DataFormat {

  @Override
  public Set<String> extensions() {
    return Set.of(name);
  }

  @Override
  public Object parse(String text, Context context) {
    boolean declared = text.startsWith("sep=") && text.indexOf('\n') == 5;
    char separator =
        declared
            ? text.charAt(4)
            : name.equals("tsv") && text.indexOf('\t') >= 0 ? '\t' : separator(text);
    // The line of Excel's "sep=" is left blank, so that the others keep their numbers.
    String table = declared ? text.substring(5) : text;
    requireClosedQuotes(table, separator);
    Diagnostic title = TableTitles.find(table);
    if (title != null) {
      throw new DiagnosticException(title);
    }
    return Rows.read(table, separator, context);
  }

  /** Where the comma is the decimal point, spreadsheets separate with semicolons. */
  private static char separator(String text) {
    String candidates = ",;\t";
    int[] counts = new int[candidates.length()];
    boolean quoted = false;
    String table = text.stripLeading();
    for (int i = 0; i < table.length() && (quoted || table.charAt(i) != '\n'); i++) {
      quoted ^= table.charAt(i) == '"';
      int candidate = quoted ? -1 : candidates.indexOf(table.charAt(i));
      if (candidate >= 0) {
        counts[candidate]++;
      }
    }
    int best = counts[1] > counts[0] ? 1 : 0;
    return candidates.charAt(counts[2] > counts[best] ? 2 : best);
  }

  /** The parser would take the rest of the file for one cell. */
  static void requireClosedQuotes(String text, char separator) {
    int line = 1;
    int opened = 0;
    boolean mayOpen = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      line += c == '\n' ? 1 : 0;
      if (c == '"' && (opened > 0 || mayOpen)) {
        mayOpen = true; // A doubled quote closes the cell and opens it again.
        opened = opened > 0 ? 0 : line;
      } else {
        mayOpen = c == separator || c == '\n';
      }
    }
    if (opened > 0) {
      throw error(
          opened, "a quote is never closed", "close it, and write a quote in a cell as \"\"");
    }
  }

  static DiagnosticException unreadable(long line, RuntimeException e) {
    String cause = (e.getCause() == null ? e : e.getCause()).getMessage();
    return error(line, "cannot read this row: " + cause, "quote the whole cell");
  }

  private static DiagnosticException error(long line, String message, String hint) {
    return new DiagnosticException(Diagnostic.error(message).at((int) line, 1).withHint(hint));
  }

  /** Apart, so that a site without tables loads no parser. */
  private static final class Rows {
    static List<Map<String, Object>> read(String text, char separator, Context context) {
      List<Map<String, Object>> rows = new ArrayList<>();
      List<String> header = List.of();
      boolean padded = false;
      boolean unnamed = false;
      long line = 0;
      try {
        for (CsvRecord row :
            CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(text)) {
          line = row.getStartingLineNumber();
          if (String.join("", row.getFields()).isBlank()) {
            continue;
          }
          if (header.isEmpty()) {
            header = header(row, context);
            padded = row.getFieldCount() > 1 && row.getField(1).startsWith(" ");
            continue;
          }
          Map<String, Object> values = row(header, row, padded);
          rows.add(values);
          if (values.containsKey("") && !unnamed) {
            unnamed = true;
            context.report(
                Diagnostic.warning("this row has a value in a column that has no name")
                    .at((int) line, 1)
                    .withHint("name every column in the first row; remove any title above it"));
          }
        }
      } catch (CsvParseException e) {
        throw unreadable(line + 1, e);
      }
      return rows;
    }

    private static List<String> header(CsvRecord row, Context context) {
      List<String> names = row.getFields().stream().map(String::strip).toList();
      Set<String> seen = new HashSet<>();
      for (String name : names) {
        if (!name.isEmpty() && !seen.add(name)) {
          context.report(
              Diagnostic.warning("two columns are called \"" + name + "\"; the last wins")
                  .at((int) row.getStartingLineNumber(), 1)
                  .withHint("rename one"));
        }
      }
      return names;
    }

    /** In a {@code padded} table, the spaces after a separator are only there to be read. */
    private static Map<String, Object> row(List<String> header, CsvRecord row, boolean padded) {
      Map<String, Object> values = new LinkedHashMap<>();
      for (int i = 0; i < Math.max(header.size(), row.getFieldCount()); i++) {
        String cell = i < row.getFieldCount() ? row.getField(i) : "";
        cell = padded ? cell.strip() : cell;
        if (i >= header.size() && !cell.isEmpty()) {
          throw error(
              row.getStartingLineNumber(),
              "this row has " + row.getFieldCount() + " cells, but the first has " + header.size(),
              "put quotes around a cell that holds the separator; remove any title above the table");
        }
        if (i < header.size() && !(header.get(i).isEmpty() && cell.isEmpty())) {
          values.put(header.get(i), cell.isEmpty() ? null : cell);
        }
      }
      return values;
    }
  }
}
