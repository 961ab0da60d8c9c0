package dev.frontis.mattertests;

import dev.frontis.api.FrontMatter;
import dev.frontis.mattertests.Sample.Line;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Writes YAML by hand, as it were: nothing here uses the writer under test. */
final class YamlSamples {
  private static final List<Map.Entry<String, Object>> INLINE =
      List.of(
          Map.entry("plain words", "plain words"),
          Map.entry("'it''s # 🍵'", "it's # 🍵"),
          Map.entry("\"a: \\\"b\\\"\"", "a: \"b\""),
          Map.entry("1.10", new BigDecimal("1.10")),
          Map.entry("02134", "02134"),
          Map.entry("True", true),
          Map.entry("!!str 7", "7"),
          Map.entry("2024-3-5", LocalDate.of(2024, 3, 5)),
          Map.entry("[]", List.of()),
          Map.entry("[a,  'b' ,3]", List.of("a", "b", 3)),
          Map.entry("{ }", Map.of()),
          Map.entry("{x: [1, {y: 2}], }", Map.of("x", List.of(1, Map.of("y", 2)))));

  private final Random random;
  private final List<Line> lines = new ArrayList<>();

  YamlSamples(Random random) {
    this.random = random;
  }

  Sample next() {
    String indent = Dice.of(random, "", "", "", "  ");
    return new Sample("yaml", FrontMatter.of(entries(List.of(), indent, indent)), lines);
  }

  private Map<String, Object> entries(List<String> path, String first, String indent) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0, n = 1 + random.nextInt(4); i < n; i++) {
      if (random.nextInt(4) == 0) {
        lines.add(
            new Line(path, false, Dice.of(random, "", "# note", i == 0 ? "" : indent + "# a: 1")));
      }
      String key = Dice.of(random, "k", "og:k", "é k") + i;
      String quote = Dice.of(random, "", "", "", "'", "\"");
      String lead = (i == 0 ? first : indent) + quote + key + quote + Dice.of(random, ":", " :");
      map.put(key, value(Sample.child(path, key), lead, indent));
    }
    return map;
  }

  private List<Object> items(List<String> path, String indent) {
    List<Object> list = new ArrayList<>();
    for (int i = 0, n = 1 + random.nextInt(3); i < n; i++) {
      List<String> item = Sample.child(path, i);
      boolean compact = item.size() < 4 && random.nextInt(3) == 0;
      list.add(
          compact
              ? entries(item, indent + "- ", indent + "  ")
              : value(item, indent + "-", indent));
    }
    return list;
  }

  private Object value(List<String> path, String lead, String indent) {
    String remark = Dice.of(random, "", "", " ", "  # why");
    String inner = indent + Dice.of(random, " ", "  ", "    ");
    switch (random.nextInt(path.size() < 3 ? 13 : 9)) {
      case 0 -> {
        add(path, lead + remark);
        return null;
      }
      case 1 -> {
        add(path, lead + " |" + remark, indent + "  one # two", "", indent + "  ---x");
        return "one # two\n\n---x\n";
      }
      case 2 -> {
        add(path, lead + Dice.of(random, " >-", ""), indent + "  one", indent + "  two");
        return "one two";
      }
      case 3 -> {
        add(path, lead + " [", inner + "a," + remark, inner + "b" + Dice.of(random, ",", ""));
        add(path, inner + "]");
        return List.of("a", "b");
      }
      case 9, 10 -> {
        lines.add(new Line(path, false, lead + remark));
        return entries(path, inner, inner);
      }
      case 11, 12 -> {
        lines.add(new Line(path, false, lead + remark));
        return items(path, lead.endsWith(":") && random.nextBoolean() ? indent : inner);
      }
      default -> {
        Map.Entry<String, Object> inline = Dice.pick(random, INLINE);
        add(path, lead + Dice.of(random, " ", "    ") + inline.getKey() + remark);
        return inline.getValue();
      }
    }
  }

  private void add(List<String> path, String... texts) {
    for (String text : texts) {
      lines.add(new Line(path, true, text));
    }
  }
}
