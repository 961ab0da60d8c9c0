package dev.frontis.mattertests;

import static dev.frontis.mattertests.Fixtures.LOADERS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Values;
import dev.frontis.api.YamlDocument;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** The YAML test suite, with values compared, beside the bare parser. */
class YamlSuiteTest {
  /**
   * The cases that the bare parser passes and we, on purpose, do not. Each has a document with no
   * text, which we pass over: people close a data file with dashes, and mean no null by it.
   */
  private static final Set<String> DIFFERENCES =
      Set.of(
          "6XDY", "6ZKB", "9DXL", "DK95/07", "MUS6/02", "MUS6/03", "MUS6/04", "MUS6/05", "MUS6/06",
          "PUW8");

  private interface Parser {
    List<?> documents(String yaml);
  }

  @Test
  void isNoWorseThanTheBareParserButForTheListedDifferences() throws IOException {
    Set<String> worse = new TreeSet<>();
    int passed = 0;
    for (JsonElement element : Fixtures.suite("yaml-test-suite.json")) {
      JsonObject test = element.getAsJsonObject();
      if (holds(test, YamlSuiteTest::ours)) {
        passed++;
      } else if (holds(test, YamlSuiteTest::bare)) {
        worse.add(test.get("name").getAsString());
      }
    }
    assertThat(worse).containsExactlyInAnyOrderElementsOf(DIFFERENCES);
    assertThat(passed).isGreaterThanOrEqualTo(321);
  }

  @Test
  void aStreamHoldsWhatTheWholeFileDoesAndWritesItBack() throws IOException {
    int compared = 0;
    for (JsonElement element : Fixtures.suite("yaml-test-suite.json")) {
      String yaml = element.getAsJsonObject().get("yaml").getAsString();
      Object whole;
      try {
        whole = LOADERS.readData("case.yaml", yaml).value();
      } catch (DiagnosticException refused) {
        continue;
      }
      List<?> values = ours(yaml);
      assertThat(values.size() > 1 ? values : values.isEmpty() ? null : values.get(0))
          .as(yaml)
          .isEqualTo(whole);
      StringBuilder again = new StringBuilder();
      YamlDocument.writeAll(stream(yaml), again);
      assertThat(again.toString()).isEqualTo(values.isEmpty() ? "" : yaml);
      compared++;
    }
    assertThat(compared).isGreaterThan(200);
  }

  private static Stream<YamlDocument> stream(String yaml) {
    return LOADERS.readYamlDocuments("case.yaml", new ByteArrayInputStream(yaml.getBytes(UTF_8)));
  }

  private static List<?> ours(String yaml) {
    return stream(yaml).map(YamlDocument::value).toList();
  }

  private static List<?> bare(String yaml) {
    List<Object> documents = new ArrayList<>();
    new Load(LoadSettings.builder().setSchema(new CoreSchema()).build())
        .loadAllFromString(yaml)
        .forEach(documents::add);
    return documents;
  }

  private static boolean holds(JsonObject test, Parser parser) {
    try {
      List<?> documents = parser.documents(test.get("yaml").getAsString());
      return !test.has("invalid")
          && (!test.has("documents") || same(test.get("documents"), documents));
    } catch (RuntimeException e) {
      return test.has("invalid") && !String.valueOf(e.getMessage()).contains("\" failed: ");
    }
  }

  private static boolean same(JsonElement expected, Object value) {
    if (expected.isJsonArray()) {
      List<JsonElement> items = expected.getAsJsonArray().asList();
      return value instanceof List<?> list
          && list.size() == items.size()
          && IntStream.range(0, list.size()).allMatch(i -> same(items.get(i), list.get(i)));
    }
    if (expected.isJsonObject()) {
      Map<String, JsonElement> fields = expected.getAsJsonObject().asMap();
      return value instanceof Map<?, ?> map
          && map.size() == fields.size()
          && map.entrySet().stream()
              .allMatch(
                  entry -> {
                    JsonElement field = fields.get(String.valueOf(entry.getKey()));
                    return field != null && same(field, entry.getValue());
                  });
    }
    if (expected.isJsonNull() || value == null) {
      return expected.isJsonNull() && value == null;
    }
    if (expected.getAsJsonPrimitive().isNumber()) {
      return value instanceof Number number && number.doubleValue() == expected.getAsDouble();
    }
    if (expected.getAsJsonPrimitive().isBoolean()) {
      return value.equals(expected.getAsBoolean());
    }
    // JSON gives a date as the text that was written.
    String text = expected.getAsString();
    return value.equals(value instanceof Temporal ? Values.parseDate(text) : text);
  }
}
