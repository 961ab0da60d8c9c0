package dev.frontis.plugins.data;

import dev.harrel.jsonschema.JsonNode;
import dev.harrel.jsonschema.SimpleType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows a front matter value to the validator as JSON, in which a date is ISO 8601 text. */
record ValueNode(@Nullable Object value, String pointer) implements JsonNode {
  /** Returns this value as a document of its own. */
  ValueNode asRoot() {
    return new ValueNode(value, "");
  }

  @Override
  public String getJsonPointer() {
    return pointer;
  }

  @Override
  public SimpleType getNodeType() {
    if (value == null) {
      return SimpleType.NULL;
    } else if (value instanceof Boolean) {
      return SimpleType.BOOLEAN;
    } else if (value instanceof Map<?, ?>) {
      return SimpleType.OBJECT;
    } else if (value instanceof List<?>) {
      return SimpleType.ARRAY;
    } else if (value instanceof Number number && !(value instanceof Double)) {
      boolean whole = !(number instanceof BigDecimal d) || d.stripTrailingZeros().scale() <= 0;
      return whole ? SimpleType.INTEGER : SimpleType.NUMBER;
    }
    return SimpleType.STRING; // With infinity and NaN, for which JSON has no number.
  }

  @Override
  public boolean asBoolean() {
    return Boolean.TRUE.equals(value);
  }

  @Override
  public String asString() {
    if (value instanceof OffsetDateTime time) {
      return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
    } else if (value instanceof LocalDateTime time) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    } else if (value instanceof LocalTime time) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }
    return String.valueOf(value);
  }

  @Override
  public BigInteger asInteger() {
    return asNumber().toBigInteger();
  }

  @Override
  public BigDecimal asNumber() {
    return new BigDecimal(String.valueOf(value));
  }

  @Override
  public List<JsonNode> asArray() {
    List<JsonNode> items = new ArrayList<>();
    if (value instanceof List<?> list) {
      list.forEach(item -> items.add(new ValueNode(item, pointer + "/" + items.size())));
    }
    return items;
  }

  @Override
  public Map<String, JsonNode> asObject() {
    Map<String, JsonNode> members = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        String key = String.valueOf(entry.getKey());
        String at = pointer + "/" + JsonNode.encodeJsonPointer(key);
        members.put(key, new ValueNode(entry.getValue(), at));
      }
    }
    return members;
  }

  /** The validator compares nodes for const, enum and uniqueItems, and has nodes of its own. */
  @Override
  public boolean equals(Object other) {
    return other instanceof JsonNode node && Objects.equals(content(this), content(node));
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(content(this));
  }

  private static @Nullable Object content(JsonNode node) {
    return switch (node.getNodeType()) {
      case NULL -> null;
      case BOOLEAN -> node.asBoolean();
      case STRING -> node.asString();
      case INTEGER, NUMBER -> node.asNumber().stripTrailingZeros();
      case ARRAY -> node.asArray();
      case OBJECT -> node.asObject();
    };
  }
}
