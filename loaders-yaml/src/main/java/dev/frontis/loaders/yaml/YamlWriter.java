package dev.frontis.loaders.yaml;

import dev.frontis.api.Values;
import dev.frontis.api.WriteStyle;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes YAML that versions 1.1 and 1.2 both read as the same values.
 *
 * @param literals whether text of several lines may be written as a block scalar
 */
record YamlWriter(WriteStyle style, boolean literals) {
  /** YAML looks no further than about this for the colon of an unmarked key. */
  private static final int LONGEST_SIMPLE_KEY = 1000;

  String document(@Nullable Object value) {
    boolean block = value instanceof Map<?, ?> map ? !map.isEmpty() : isBlock(value);
    return (block ? block(value, "") : flow(value, false)) + "\n";
  }

  boolean isBlock(@Nullable Object value) {
    return !style.isInline()
        && ((value instanceof Map<?, ?> map && !map.isEmpty())
            || (value instanceof List<?> list && !list.isEmpty()));
  }

  /** Returns a collection's lines; all but the first are indented, and the last has no end. */
  String block(@Nullable Object value, String indent) {
    List<String> entries = new ArrayList<>();
    if (value instanceof Map<?, ?> map) {
      style.order(map).forEach((key, item) -> entries.add(entry(key, item, indent)));
    } else if (value instanceof List<?> list) {
      list.forEach(item -> entries.add(item(item, indent)));
    }
    return String.join("\n" + indent, entries);
  }

  String entry(String key, @Nullable Object value, String indent) {
    String inner = indent + "  ";
    String name = key(key, false);
    name = name.length() > LONGEST_SIMPLE_KEY ? "? " + name + "\n" + indent : name;
    return name
        + (isBlock(value) ? ":\n" + inner + block(value, inner) : ": " + leaf(value, inner));
  }

  String item(@Nullable Object value, String indent) {
    String inner = indent + "  ";
    return "- " + (isBlock(value) ? block(value, inner) : leaf(value, inner));
  }

  private String leaf(@Nullable Object value, String indent) {
    if (!literals || !(value instanceof String text) || !fitsLiteral(text)) {
      return flow(value, false);
    }
    return literal(text, indent);
  }

  static String literal(String text, String indent) {
    StringBuilder out = new StringBuilder(text.endsWith("\n") ? "|" : "|-");
    text.lines()
        .forEach(line -> out.append('\n').append(line.isEmpty() ? "" : indent).append(line));
    return out.toString();
  }

  static boolean fitsLiteral(String text) {
    return text.indexOf('\n') > 0
        && !text.startsWith(" ")
        && !text.endsWith("\n\n")
        && !text.endsWith(" ")
        && !text.contains(" \n")
        && isPrintable(text.replace('\n', ' '));
  }

  /** Returns a value on one line; {@code nested} if it stands between brackets. */
  String flow(@Nullable Object value, boolean nested) {
    List<String> parts = new ArrayList<>();
    if (value instanceof Map<?, ?> map) {
      style.order(map).forEach((key, item) -> parts.add(flowEntry(key, item)));
      return "{" + String.join(", ", parts) + "}";
    }
    if (value instanceof List<?> list) {
      list.forEach(item -> parts.add(flow(item, true)));
      return "[" + String.join(", ", parts) + "]";
    }
    if (value instanceof Double real) {
      return real.isNaN() ? ".nan" : real > 0 ? ".inf" : "-.inf";
    }
    if (value instanceof String || value instanceof LocalTime) {
      return string(Values.text(value), nested);
    }
    return value == null ? "null" : Values.text(value);
  }

  String flowEntry(String key, @Nullable Object value) {
    String name = key(key, true);
    return (name.length() > LONGEST_SIMPLE_KEY ? "? " : "") + name + ": " + flow(value, true);
  }

  private static String key(String key, boolean nested) {
    return key.equals("<<") ? quoted(key) : string(key, nested);
  }

  private static String string(String text, boolean nested) {
    boolean plain =
        !text.isEmpty()
            && "-?:,[]{}#&*!|>'\"%@` =".indexOf(text.charAt(0)) < 0
            && !text.startsWith("...")
            && !text.endsWith(" ")
            && !text.endsWith(":")
            && !text.contains(": ")
            && !text.contains(" #")
            && !(nested && text.chars().anyMatch(c -> ",[]{}:?".indexOf(c) >= 0))
            && isPrintable(text)
            && Scalars.resolve(text, false) instanceof String
            && Scalars.resolve(text, true) instanceof String;
    return plain ? text : quoted(text);
  }

  static String quoted(String text) {
    return Values.toJson(text, WriteStyle.INLINE);
  }

  /** Returns whether the text needs no escape but for its quotes and backslashes. */
  static boolean isPrintable(String text) {
    String bare = text.replace('"', ' ').replace('\\', ' ');
    return quoted(bare).length() == bare.length() + 2;
  }
}
