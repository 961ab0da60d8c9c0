package dev.frontis.distribution.cases;

import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;

/** JSON in a form that compares as text: keys are sorted, and 1.10 differs from 1.1. */
final class ExactJson {
  private static final Gson STRICT = new GsonBuilder().setStrictness(Strictness.STRICT).create();

  private ExactJson() {}

  static String string(String json) {
    return STRICT.fromJson(json, String.class);
  }

  static String normal(String json) {
    return normal(STRICT.fromJson(json, JsonElement.class));
  }

  private static String normal(JsonElement value) {
    if (value.isJsonArray()) {
      return value.getAsJsonArray().asList().stream()
          .map(it -> normal(it))
          .collect(joining(",", "[", "]"));
    }
    if (value.isJsonObject()) {
      return value.getAsJsonObject().entrySet().stream()
          .map(entry -> new JsonPrimitive(entry.getKey()) + ":" + normal(entry.getValue()))
          .sorted()
          .collect(joining(",", "{", "}"));
    }
    return value.toString();
  }

  static String field(String json, String name) {
    JsonElement value = STRICT.fromJson(json, JsonElement.class).getAsJsonObject().get(name);
    return value == null ? "missing" : normal(value);
  }
}
