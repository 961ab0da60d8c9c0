package dev.frontis.plugins.data;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.DataFormat;
import dev.frontis.api.text.Dates;
import dev.frontis.api.text.Loose;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads CSV or TSV as Jekyll does: every row and cell as it stands, under the site's {@code
 * csv_reader} or {@code tsv_reader} settings.
 *
 * @param name "csv" or "tsv"
 */
record LiteralTables(String name) implements DataFormat {
  @Override
  public Set<String> extensions() {
    return Set.of(name);
  }

  @Override
  public Object parse(String text, Context context) {
    char separator = name.equals("tsv") ? '\t' : ',';
    Tables.requireClosedQuotes(text, separator);
    List<List<@Nullable Object>> rows = Cells.read(text, separator);
    boolean headed =
        Loose.flag(context.config().get(name + "_reader.headers"), true) && !rows.isEmpty();
    Diagnostic title = headed ? TableTitles.find(text) : null;
    if (title != null) {
      context.report(title.withSeverity(Diagnostic.Severity.WARNING));
    }
    List<@Nullable Object> header = headed ? rows.remove(0) : List.of();
    List<String> converters = Loose.texts(context.config().get(name + "_reader.csv_converters"));
    List<Object> table = new ArrayList<>();
    for (List<@Nullable Object> row : rows) {
      row.replaceAll(cell -> cell == null ? null : convert(cell.toString(), converters));
      table.add(headed ? named(header, row) : row);
    }
    return table;
  }

  private static Map<String, @Nullable Object> named(
      List<@Nullable Object> header, List<@Nullable Object> row) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (int i = 0; i < Math.max(header.size(), row.size()); i++) {
      String key = i < header.size() ? Loose.text(header.get(i), "") : "";
      if (!values.containsKey(key)) {
        values.put(key, i < row.size() ? row.get(i) : null);
      }
    }
    return values;
  }

  private static Object convert(String cell, List<String> converters) {
    for (String converter : converters) {
      boolean any = converter.equals("numeric") || converter.equals("all");
      if ((any || converter.equals("integer")) && cell.matches(" *[-+]?\\d{1,18} *")) {
        return Long.valueOf(cell.strip());
      }
      if ((any || converter.equals("float")) && cell.matches(" *[-+]?\\d+(\\.\\d+)? *")) {
        return new BigDecimal(cell.strip());
      }
      OffsetDateTime day = converter.equals("date") ? Dates.of(cell, ZoneOffset.UTC) : null;
      if (day != null) {
        return day.toLocalDate();
      }
    }
    return cell;
  }

  /** An empty cell is nil, unless it is in quotes. */
  private static final class Cells extends AbstractBaseCsvCallbackHandler<List<@Nullable Object>> {
    private List<@Nullable Object> row = new ArrayList<>();

    static List<List<@Nullable Object>> read(String text, char separator) {
      Cells cells = new Cells();
      List<List<@Nullable Object>> rows = new ArrayList<>();
      try {
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .build(cells, text)
            .forEach(rows::add);
      } catch (CsvParseException e) {
        throw Tables.unreadable(cells.getStartingLineNumber(), e);
      }
      return rows;
    }

    @Override
    protected void handleBegin(long line) {
      row = new ArrayList<>();
    }

    @Override
    protected void handleField(int index, char[] text, int offset, int length, boolean quoted) {
      row.add(length == 0 && !quoted ? null : new String(text, offset, length));
    }

    @Override
    protected List<@Nullable Object> buildRecord() {
      return row;
    }
  }
}
