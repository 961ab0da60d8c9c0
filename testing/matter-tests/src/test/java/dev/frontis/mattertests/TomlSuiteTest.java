package dev.frontis.mattertests;

import static dev.frontis.mattertests.Fixtures.LOADERS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.frontis.api.DiagnosticException;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** toml-test, with values compared. */
class TomlSuiteTest {
  /** Both are UTF-16, which TOML forbids and we read, as we do in every file. */
  private static final Set<String> MISSES =
      Set.of("invalid/encoding/utf16-comment", "invalid/encoding/utf16-key");

  @Test
  void missesOnlyTheListedCases() throws IOException {
    List<JsonElement> cases = Fixtures.suite("toml-test.json");
    Set<String> misses = new TreeSet<>();
    for (JsonElement test : cases) {
      if (!holds(test.getAsJsonObject())) {
        misses.add(test.getAsJsonObject().get("name").getAsString());
      }
    }
    assertThat(misses).containsExactlyInAnyOrderElementsOf(MISSES);
    assertThat(cases.size() - misses.size()).isGreaterThanOrEqualTo(700);
  }

  private static boolean holds(JsonObject test) {
    try {
      byte[] toml = test.get("toml").getAsString().getBytes(UTF_8);
      Object value = LOADERS.readData("case.toml", toml).value();
      return test.has("expected") && same(test.get("expected"), value);
    } catch (DiagnosticException e) {
      return test.has("invalid") && !e.getMessage().contains("\" failed: ");
    }
  }

  private static boolean same(JsonElement expected, Object value) {
    if (expected.isJsonArray()) {
      List<JsonElement> items = expected.getAsJsonArray().asList();
      return value instanceof List<?> list
          && list.size() == items.size()
          && IntStream.range(0, list.size()).allMatch(i -> same(items.get(i), list.get(i)));
    }
    Map<String, JsonElement> fields = expected.getAsJsonObject().asMap();
    if (fields.containsKey("type") && fields.get("type").isJsonPrimitive()) {
      Object scalar = scalar(fields.get("type").getAsString(), fields.get("value").getAsString());
      // The suite gives floats as doubles, where we keep every digit.
      return scalar.equals(value instanceof BigDecimal exact ? exact.doubleValue() : value);
    }
    return value instanceof Map<?, ?> map
        && map.keySet().equals(fields.keySet())
        && fields.keySet().stream().allMatch(key -> same(fields.get(key), map.get(key)));
  }

  private static Object scalar(String type, String text) {
    return switch (type) {
      case "integer" -> Long.valueOf(text);
      case "float" -> Double.parseDouble(text.replace("inf", "Infinity").replace("nan", "NaN")) + 0;
      case "bool" -> Boolean.valueOf(text);
      case "datetime" -> OffsetDateTime.parse(text);
      case "datetime-local" -> LocalDateTime.parse(text);
      case "date-local" -> LocalDate.parse(text);
      case "time-local" -> LocalTime.parse(text);
      default -> text;
    };
  }
}
