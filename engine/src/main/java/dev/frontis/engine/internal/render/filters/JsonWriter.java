package dev.frontis.engine.internal.render.filters;

import dev.frontis.api.text.Escapes;
import dev.frontis.liquid.Context;
import dev.frontis.liquid.Drop;
import dev.frontis.liquid.LiquidException;
import dev.frontis.liquid.Values;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes one value as JSON that is safe inside a script element. */
final class JsonWriter {
  /** Pages refer to pages without end, so the writing has to stop somewhere. */
  private static final int MOST_NESTED_DROPS = 3;

  private final Context context;
  private final boolean sparing;
  private final boolean pretty;
  private final StringBuilder out = new StringBuilder();
  private final Set<Object> openDrops = Collections.newSetFromMap(new IdentityHashMap<>());
  private int depth;

  /** If {@code sparing}, a {@code <} is escaped only where it could end a script. */
  JsonWriter(Context context, boolean sparing, boolean pretty) {
    this.context = context;
    this.sparing = sparing;
    this.pretty = pretty;
  }

  String toJson(@Nullable Object value) {
    write(value);
    return out.toString();
  }

  private void write(@Nullable Object value) {
    context.checkLength(out.length());
    if (value instanceof Map<?, ?> map) {
      if (!(map instanceof Drop)) {
        object(map, false);
      } else if (openDrops.size() < MOST_NESTED_DROPS && openDrops.add(map)) {
        object(map, openDrops.size() > 1);
        openDrops.remove(map);
      } else {
        out.append("null");
      }
    } else if (value instanceof List<?> list) {
      open('[');
      for (Object item : list) {
        separate();
        write(item);
      }
      close(']');
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      throw new LiquidException("JSON cannot hold the number " + number);
    } else if (value == null || value instanceof Boolean || value instanceof Number) {
      out.append(value == null ? "null" : Values.toText(value));
    } else {
      string(Values.toText(value));
    }
  }

  private void object(Map<?, ?> map, boolean withoutNeighbours) {
    open('{');
    for (Object key : map.keySet()) {
      String name = Values.toText(key);
      boolean isNeighbour = name.startsWith("next") || name.startsWith("previous");
      if (!(withoutNeighbours && isNeighbour && map.get(key) instanceof Drop)) {
        separate();
        string(name);
        out.append(pretty ? ": " : ":");
        write(map.get(key));
      }
    }
    close('}');
  }

  private void string(String text) {
    String quoted = Escapes.json(text);
    int copied = 0;
    for (int i = quoted.indexOf('\\'); sparing && i >= 0; i = quoted.indexOf('\\', i + 2)) {
      if (quoted.startsWith("u003c", i + 1)
          && !quoted.startsWith("!--", i + 6)
          && !quoted.regionMatches(true, i + 6, "/script", 0, 7)) {
        out.append(quoted, copied, i).append('<');
        copied = i + 6;
      }
    }
    out.append(quoted, copied, quoted.length());
  }

  private void open(char bracket) {
    out.append(bracket);
    depth++;
  }

  private void separate() {
    if (!isJustOpened()) {
      out.append(',');
    }
    newline();
  }

  private void close(char bracket) {
    depth--;
    if (!isJustOpened()) {
      newline();
    }
    out.append(bracket);
  }

  private boolean isJustOpened() {
    char last = out.charAt(out.length() - 1);
    return last == '[' || last == '{';
  }

  private void newline() {
    if (pretty) {
      out.append('\n').append("  ".repeat(depth));
    }
  }
}
