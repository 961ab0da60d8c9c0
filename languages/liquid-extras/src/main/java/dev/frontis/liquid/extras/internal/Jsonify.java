package dev.frontis.liquid.extras.internal;

import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Json;
import dev.frontis.liquid.Context;
import dev.frontis.liquid.Drop;
import dev.frontis.liquid.LiquidException;
import dev.frontis.liquid.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns one of Liquid's values into JSON that is safe inside a script element. */
final class Jsonify {
  /** Pages refer to pages without end, so the writing has to stop somewhere. */
  private static final int MOST_NESTED_DROPS = 3;

  private final Context context;
  private final boolean sparing;
  private final boolean pretty;
  private final Set<Object> openDrops = Collections.newSetFromMap(new IdentityHashMap<>());
  private long length;

  /** If {@code sparing}, a {@code <} is escaped only where it could end a script. */
  Jsonify(Context context, boolean sparing, boolean pretty) {
    this.context = context;
    this.sparing = sparing;
    this.pretty = pretty;
  }

  String toJson(@Nullable Object value) {
    return Json.of(plain(value), pretty, this::scalar);
  }

  /** Returns a copy that ends, and gives up early on one that is too long to write. */
  private @Nullable Object plain(@Nullable Object value) {
    length += value instanceof String text ? text.length() + 2 : 2;
    context.checkLength(length);
    if (value instanceof Map<?, ?> map) {
      if (!(map instanceof Drop)) {
        return members(map, false);
      }
      if (openDrops.size() >= MOST_NESTED_DROPS || !openDrops.add(map)) {
        return null;
      }
      Object members = members(map, openDrops.size() > 1);
      openDrops.remove(map);
      return members;
    }
    if (value instanceof List<?> list) {
      List<@Nullable Object> items = new ArrayList<>();
      for (Object item : list) {
        items.add(plain(item));
      }
      return items;
    }
    return value;
  }

  private Map<String, @Nullable Object> members(Map<?, ?> map, boolean withoutNeighbours) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (Object key : map.keySet()) {
      String name = Values.toText(key);
      boolean isNeighbour = name.startsWith("next") || name.startsWith("previous");
      if (!(withoutNeighbours && isNeighbour && map.get(key) instanceof Drop)) {
        length += name.length();
        members.put(name, plain(map.get(key)));
      }
    }
    return members;
  }

  private String scalar(Object value) {
    if (value instanceof Double number && !Double.isFinite(number)) {
      throw new LiquidException("JSON cannot hold the number " + number);
    }
    String text = Values.toText(value);
    return value instanceof Boolean || value instanceof Number ? text : string(text);
  }

  private String string(String text) {
    String quoted = Escapes.json(text);
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (int i = quoted.indexOf('\\'); sparing && i >= 0; i = quoted.indexOf('\\', i + 2)) {
      if (quoted.startsWith("u003c", i + 1)
          && !quoted.startsWith("!--", i + 6)
          && !quoted.regionMatches(true, i + 6, "/script", 0, 7)) {
        out.append(quoted, copied, i).append('<');
        copied = i + 6;
      }
    }
    return copied == 0 ? quoted : out.append(quoted, copied, quoted.length()).toString();
  }
}
