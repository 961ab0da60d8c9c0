package dev.frontis.plugins.mkdocs.jinja;

import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON as the filter {@code tojson} writes it: keys in order, and safe within HTML. */
final class JsonText {
  private final StringBuilder out = new StringBuilder();
  private final int indent;

  private JsonText(int indent) {
    this.indent = indent;
  }

  /** With a negative indent, all is on one line. */
  static String of(@Nullable Object value, int indent) {
    JsonText json = new JsonText(Math.min(indent, 100));
    json.write(value, 0);
    return json.out.toString();
  }

  private void write(@Nullable Object value, int depth) {
    Values.limit(out.length());
    if (value instanceof Map<?, ?> || value instanceof Collection<?>) {
      List<@Nullable Object> items = Values.items(value);
      Map<?, ?> map = value instanceof Map<?, ?> it ? it : null;
      if (map != null) {
        items.sort(Values::compare);
      }
      out.append(map == null ? '[' : '{');
      for (int i = 0; i < items.size(); i++) {
        out.append(i == 0 ? "" : indent < 0 ? ", " : ",");
        newLine(depth + 1);
        if (map != null) {
          quote(Values.text(items.get(i)));
          out.append(": ");
        }
        write(map == null ? items.get(i) : map.get(items.get(i)), depth + 1);
      }
      if (!items.isEmpty()) {
        newLine(depth);
      }
      out.append(map == null ? ']' : '}');
    } else if (value == null || value instanceof Boolean) {
      out.append(value);
    } else if (value instanceof Number) {
      out.append(Values.text(value));
    } else if (value instanceof String || value instanceof Temporal) {
      quote(Values.text(value));
    } else {
      throw Values.wrong(value, "data");
    }
  }

  private void newLine(int depth) {
    out.append(indent < 0 ? "" : "\n" + " ".repeat(indent * depth));
  }

  private void quote(String text) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int named = "\"\\\n\r\t".indexOf(c);
      if (named >= 0) {
        out.append('\\').append("\"\\nrt".charAt(named));
      } else if (c < ' ' || c > '~' || "<>&'".indexOf(c) >= 0) {
        out.append("\\u").append(Integer.toHexString(0x10000 + c), 1, 5);
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }
}
