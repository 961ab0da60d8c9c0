package dev.frontis.cli.matter;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.Values;
import dev.frontis.api.WriteStyle;
import dev.frontis.cli.terminal.Table;
import dev.frontis.cli.terminal.Terminal;
import java.util.ArrayList;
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
          Table.of(cells(fields.isEmpty() ? List.of("title", "date") : fields, Listing::cell));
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
