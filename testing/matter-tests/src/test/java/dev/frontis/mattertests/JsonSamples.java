package dev.frontis.mattertests;

import dev.frontis.api.FrontMatter;
import dev.frontis.mattertests.Sample.Line;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Writes JSON by hand, as it were: nothing here uses the writer under test. */
final class JsonSamples {
  private static final List<Map.Entry<String, Object>> INLINE =
      List.of(
          Map.entry("\"a, \\\"b\\\" } \\u00e9 🍵\"", "a, \"b\" } é 🍵"),
          Map.entry("1.10", new BigDecimal("1.10")),
          Map.entry("9007199254740993", 9007199254740993L),
          Map.entry("false", false),
          Map.entry("[ ]", List.of()),
          Map.entry("[\"a\" ,3]", List.of("a", 3)),
          Map.entry("{}", Map.of()),
          Map.entry("{ \"x\":[1], \"y\": 2 }", Map.of("x", List.of(1), "y", 2)));

  private final Random random;
  private final String step;
  private final List<Line> lines = new ArrayList<>();

  JsonSamples(Random random) {
    this.random = random;
    this.step = Dice.of(random, "  ", "    ", "\t");
  }

  Sample next() {
    Map<String, Object> values =
        random.nextBoolean() ? members(List.of(), "") : object(List.of(), "", "", "");
    return new Sample("json", FrontMatter.of(values), lines);
  }

  private Map<String, Object> object(List<String> path, String indent, String lead, String comma) {
    lines.add(new Line(path, false, indent + lead + "{"));
    Map<String, Object> map = members(path, indent + step);
    lines.add(new Line(path, false, indent + "}" + comma));
    return map;
  }

  private Map<String, Object> members(List<String> path, String indent) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 1 + random.nextInt(4); i > 0; i--) {
      String lead = "\"k" + i + "\"" + Dice.of(random, ":", ": ", " : ");
      map.put("k" + i, value(Sample.child(path, "k" + i), indent, lead, i > 1 ? "," : ""));
    }
    return map;
  }

  private Object value(List<String> path, String indent, String lead, String comma) {
    int kind = random.nextInt(path.size() < 3 ? 5 : 3);
    if (kind < 3) {
      Map.Entry<String, Object> inline = Dice.pick(random, INLINE);
      lines.add(new Line(path, true, indent + lead + inline.getKey() + comma));
      return inline.getValue();
    }
    if (kind == 3) {
      return object(path, indent, lead, comma);
    }
    lines.add(new Line(path, false, indent + lead + "["));
    List<Object> list = new ArrayList<>();
    for (int i = 0, n = 1 + random.nextInt(3); i < n; i++) {
      list.add(value(Sample.child(path, i), indent + step, "", i < n - 1 ? "," : ""));
    }
    lines.add(new Line(path, false, indent + "]" + comma));
    return list;
  }
}
