package dev.frontis.mattertests;

import dev.frontis.api.FrontMatter;
import dev.frontis.mattertests.Sample.Line;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Writes TOML by hand, as it were: nothing here uses the writer under test. */
final class TomlSamples {
  private static final List<Map.Entry<String, Object>> VALUES =
      List.of(
          Map.entry("\"a = \\\"b\\\" # 🍵\"", "a = \"b\" # 🍵"),
          Map.entry("'C:\\new'", "C:\\new"),
          Map.entry("\"\"\"\none\n[two]\"\"\"\"", "one\n[two]\""),
          Map.entry("1.10", new BigDecimal("1.10")),
          Map.entry("1_000", 1000),
          Map.entry("true", true),
          Map.entry("2024-03-05 09:10:00", LocalDateTime.of(2024, 3, 5, 9, 10)),
          Map.entry("[]", List.of()),
          Map.entry("[ 'a',\"b\" , 3 ]", List.of("a", "b", 3)),
          Map.entry("[\n  'a', # first\n  'b'\n]", List.of("a", "b")),
          Map.entry("{}", Map.of()),
          Map.entry("{ x.y = [1], z = 2 }", Map.of("x", Map.of("y", List.of(1)), "z", 2)));

  private final Random random;
  private final List<Line> lines = new ArrayList<>();

  TomlSamples(Random random) {
    this.random = random;
  }

  Sample next() {
    return new Sample("toml", FrontMatter.of(table(List.of(), "")), lines);
  }

  private Map<String, Object> table(List<String> path, String name) {
    Map<String, Object> table = new LinkedHashMap<>();
    String indent = Dice.of(random, "", "", "  ");
    for (int i = random.nextInt(4); i > 0; i--) {
      String key = "k" + i;
      List<String> own = Sample.child(path, key);
      if (random.nextInt(4) == 0) {
        Object first = entry(Sample.child(own, "a"), indent + key + ".a");
        table.put(key, Map.of("a", first, "b", entry(Sample.child(own, "b"), key + " . 'b'")));
      } else {
        table.put(key, entry(own, indent + Dice.of(random, key, '"' + key + '"')));
      }
    }
    for (int i = name.length() > 3 ? 0 : random.nextInt(3); i > 0; i--) {
      String key = "t" + i;
      table.put(key, sections(Sample.child(path, key), name + key));
    }
    return table;
  }

  private Object sections(List<String> path, String name) {
    if (random.nextInt(4) == 0) {
      return Map.of("implied", sections(Sample.child(path, "implied"), name + ".implied"));
    }
    if (random.nextBoolean()) {
      lines.add(new Line(path, false, "[" + name + "]" + Dice.of(random, "", " # table")));
      return table(path, name + ".");
    }
    List<Object> tables = new ArrayList<>();
    for (int i = 0, n = 1 + random.nextInt(2); i < n; i++) {
      lines.add(new Line(Sample.child(path, i), false, "[[" + name + "]]"));
      tables.add(table(Sample.child(path, i), name + "."));
    }
    return tables;
  }

  private Object entry(List<String> path, String key) {
    if (random.nextInt(4) == 0) {
      lines.add(new Line(List.of(), false, Dice.of(random, "", "# it's a = note")));
    }
    Map.Entry<String, Object> value = Dice.pick(random, VALUES);
    String text =
        key + Dice.of(random, "=", " = ") + value.getKey() + Dice.of(random, "", " # why");
    text.lines().forEach(line -> lines.add(new Line(path, true, line)));
    return value.getValue();
  }
}
