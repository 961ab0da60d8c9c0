package dev.frontis.cli.matter;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.Values;
import dev.frontis.api.WriteStyle;
import dev.frontis.cli.terminal.Terminal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Files and their values, as a table, JSON or CSV. */
final class Listing {
  enum Format {
    TABLE,
    JSON,
    CSV
  }

  private final List<String> fields;
  private final Map<String, FrontMatter> rows = new LinkedHashMap<>();

  /** With no {@code fields}, each format chooses its own. */
  Listing(List<String> fields) {
    this.fields = fields;
  }

  void add(String file, FrontMatter values) {
    rows.put(file, values);
  }

  String as(Format format) {
    return switch (format) {
      case TABLE ->
          table(cells(fields.isEmpty() ? List.of("title", "date") : fields, Listing::cell));
      case JSON -> json();
      case CSV ->
          cells(fields.isEmpty() ? allKeys() : fields, Cells::csv).stream()
              .map(row -> String.join(",", row) + "\n")
              .collect(Collectors.joining());
    };
  }

  private List<String> allKeys() {
    return rows.values().stream().flatMap(row -> row.keySet().stream()).distinct().toList();
  }

  private List<List<String>> cells(List<String> keys, Function<@Nullable Object, String> text) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(Stream.concat(Stream.of("file"), keys.stream()).map(text).toList());
    rows.forEach(
        (file, values) ->
            lines.add(
                Stream.concat(Stream.of(file), keys.stream().map(values::get)).map(text).toList()));
    return lines;
  }

  private static String cell(@Nullable Object value) {
    return Terminal.harmless(Cells.text(value).stripTrailing());
  }

  private static String table(List<List<String>> lines) {
    int[] widths = new int[lines.get(0).size()];
    for (List<String> line : lines) {
      Arrays.setAll(widths, i -> Math.max(widths[i], width(line.get(i))));
    }
    StringBuilder out = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder row = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        row.append(line.get(i)).append(" ".repeat(widths[i] - width(line.get(i)) + 2));
      }
      out.append(row.toString().stripTrailing()).append('\n');
    }
    return out.toString();
  }

  /** A terminal gives East Asian letters and emoji two columns, and accents none. */
  private static int width(String text) {
    return text.codePoints()
        .map(c -> Character.getType(c) == Character.NON_SPACING_MARK ? 0 : isWide(c) ? 2 : 1)
        .sum();
  }

  private static boolean isWide(int c) {
    return (c >= 0x2E80 && c <= 0xA4CF)
        || (c >= 0xAC00 && c <= 0xD7A3)
        || (c >= 0xFF01 && c <= 0xFF60)
        || (c >= 0x1F300 && c <= 0x3FFFD);
  }

  private String json() {
    List<Object> objects = new ArrayList<>();
    rows.forEach(
        (file, values) -> {
          Map<String, @Nullable Object> chosen = new LinkedHashMap<>();
          fields.forEach(field -> chosen.put(field, values.get(field)));
          Map<String, Object> object = new LinkedHashMap<>();
          object.put("file", file);
          object.put("frontMatter", fields.isEmpty() ? values : chosen);
          objects.add(object);
        });
    return Values.toJson(objects, WriteStyle.BLOCK) + "\n";
  }
}
