package dev.frontis.api;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints values as JSON, with no loader needed. */
final class Json {
  private final StringBuilder out = new StringBuilder();
  private final WriteStyle style;

  private Json(WriteStyle style) {
    this.style = style;
  }

  static String write(@Nullable Object value, WriteStyle style) {
    Json json = new Json(style);
    json.value(Values.normalize(value), 0);
    return json.out.toString();
  }

  private void value(@Nullable Object value, int depth) {
    if (value instanceof Map<?, ?> map) {
      out.append('{');
      int count = 0;
      for (Map.Entry<String, Object> entry : style.order(map).entrySet()) {
        separate(count++, depth + 1);
        string(entry.getKey());
        out.append(": ");
        value(entry.getValue(), depth + 1);
      }
      close('}', count, depth);
    } else if (value instanceof List<?> list) {
      out.append('[');
      int count = 0;
      for (Object item : list) {
        separate(count++, depth + 1);
        value(item, depth + 1);
      }
      close(']', count, depth);
    } else if (value == null) {
      out.append("null");
    } else if (value instanceof Boolean
        || (value instanceof Number && !(value instanceof Double))) {
      out.append(Values.text(value));
    } else {
      string(Values.text(value));
    }
  }

  private void separate(int index, int depth) {
    if (index > 0) {
      out.append(style.isInline() ? ", " : ",");
    }
    newLine(depth);
  }

  private void close(char bracket, int count, int depth) {
    if (count > 0) {
      newLine(depth);
    }
    out.append(bracket);
  }

  private void newLine(int depth) {
    if (!style.isInline()) {
      out.append('\n').append("  ".repeat(depth));
    }
  }

  /** Escapes what YAML and TOML also forbid, so that the result is a string in all three. */
  private void string(String text) {
    out.append('"');
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      int known = "\"\\\n\r\t".indexOf(c);
      if (known >= 0) {
        out.append('\\').append("\"\\nrt".charAt(known));
      } else if (Character.isISOControl(c)
          || (c >= 0xD800 && c <= 0xDFFF)
          || c == 0x2028
          || c == 0x2029
          || c == 0xFEFF
          || c == 0xFFFE
          || c == 0xFFFF) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.appendCodePoint(c);
      }
    }
    out.append('"');
  }
}
