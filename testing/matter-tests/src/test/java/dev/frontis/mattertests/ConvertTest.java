package dev.frontis.mattertests;

import static dev.frontis.mattertests.Fixtures.LOADERS;
import static dev.frontis.mattertests.Fixtures.failure;
import static dev.frontis.mattertests.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.Document;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.Values;
import dev.frontis.api.WriteStyle;
import java.time.temporal.Temporal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertTest {
  private static final int SEEDS = Integer.getInteger("seeds", 300);
  private static final List<WriteStyle> STYLES =
      List.of(WriteStyle.BLOCK, WriteStyle.INLINE, WriteStyle.BLOCK.sorted());

  static Object withDatesAsText(Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> copy = new LinkedHashMap<>();
      map.forEach((key, item) -> copy.put(key, withDatesAsText(item)));
      return copy;
    }
    if (value instanceof List<?> list) {
      return list.stream().map(ConvertTest::withDatesAsText).toList();
    }
    return value instanceof Temporal ? Values.text(value) : value;
  }

  @ParameterizedTest
  @ValueSource(strings = {"toml", "json"})
  void thereAndBackKeepsEveryValue(String format) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      FrontMatter values = Dice.map(random, 3);
      Document yaml = read(LOADERS.write("yaml", values, Dice.pick(random, STYLES)) + "Body\n");
      assertThat(yaml.frontMatter()).as(yaml.text()).isEqualTo(values);

      Document there = read(yaml.convertTo(format, Dice.pick(random, STYLES)).text());
      Document back = read(there.convertTo("yaml", Dice.pick(random, STYLES)).text());

      assertThat(there.loader()).contains(format);
      assertThat(back.content()).isEqualTo("Body\n");
      assertThat(back.frontMatter())
          .as(there.text())
          .isEqualTo(format.equals("json") ? withDatesAsText(values) : values);
    }
  }

  @ParameterizedTest
  @CsvSource({"toml, ~", "toml, 99999999999999999999", "toml, 1e400", "json, .inf"})
  void refusesToLoseAValueAndNamesItsKey(String format, String value) {
    Document page = read("---\ntitle: A\ncrew:\n  - age: " + value + "\n---\n");

    Diagnostic error = failure(() -> page.convertTo(format, WriteStyle.BLOCK));

    assertThat(error.toString()).startsWith("page.md:4:5: error: ").contains("\"crew.0.age\"");
  }

  @Test
  void saysWhenCommentsAreDropped() {
    for (String block : List.of("---\na: 1 # why\n---\n", "+++\n# why\na = 1\n+++\n")) {
      assertThat(read(block).convertTo("json", WriteStyle.BLOCK).warnings())
          .singleElement()
          .hasToString("page.md: warning: the comments in the front matter are dropped");
    }
    for (String block : List.of("---\na: '# 1'\nb: C#\n---\n", "+++\na = '#'\n+++\n")) {
      assertThat(read(block).convertTo("json", WriteStyle.BLOCK).warnings()).isEmpty();
    }
  }

  @Test
  void writesEachStyle() {
    FrontMatter values = read("---\nb: [no, 1.10]\na: {d: 2024-03-05}\n---\n").frontMatter();

    assertThat(LOADERS.write("yaml", values, WriteStyle.BLOCK))
        .isEqualTo("---\nb:\n  - \"no\"\n  - 1.10\na:\n  d: 2024-03-05\n---\n");
    assertThat(LOADERS.write("yaml", values, WriteStyle.INLINE.sorted()))
        .isEqualTo("---\na: {d: 2024-03-05}\nb: [\"no\", 1.10]\n---\n");
    assertThat(LOADERS.write("toml", values, WriteStyle.BLOCK))
        .isEqualTo("+++\nb = [\"no\", 1.10]\n\n[a]\nd = 2024-03-05\n+++\n");
    assertThat(LOADERS.write("json", values, WriteStyle.INLINE))
        .isEqualTo(";;;\n{\n  \"b\": [\"no\", 1.10],\n  \"a\": {\"d\": \"2024-03-05\"}\n}\n;;;\n");
  }
}
