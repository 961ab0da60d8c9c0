package dev.frontis.engine.internal.render.tags;

import dev.frontis.engine.internal.render.views.Bodies;
import dev.frontis.liquid.Context;
import dev.frontis.liquid.Template;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the output of an include with the variables that it read, and uses it again wherever
 * they have the same values. So the result never depends on which page came first.
 */
final class IncludeCache {
  private record Entry(Map<String, @Nullable Object> read, String output) {}

  private final Bodies bodies;
  private final Map<List<Object>, Entry> entries = new ConcurrentHashMap<>();

  IncludeCache(Bodies bodies) {
    this.bodies = bodies;
  }

  void include(Template template, Map<String, Object> locals, Context context, StringBuilder out) {
    List<Object> key = List.of(template, locals);
    Entry known = entries.get(key);
    if (known != null && holds(known, context)) {
      out.append(known.output);
      return;
    }
    Watched variables = new Watched(context);
    int start = out.length();
    int reads = bodies.reads();
    context.render(template, locals, variables, out);
    if (bodies.reads() == reads && !variables.read.containsKey("page")) {
      entries.put(key, new Entry(variables.read, out.substring(start)));
    }
  }

  private static boolean holds(Entry entry, Context context) {
    for (Map.Entry<String, @Nullable Object> variable : entry.read.entrySet()) {
      if (!Objects.equals(variable.getValue(), context.get(variable.getKey()))) {
        return false;
      }
    }
    return true;
  }

  /** The caller's variables, noting which of them are asked for. */
  private static final class Watched extends AbstractMap<String, @Nullable Object> {
    private final Function<String, @Nullable Object> caller;
    final Map<String, @Nullable Object> read = new HashMap<>();

    Watched(Context context) {
      caller = context.variables();
    }

    @Override
    public @Nullable Object get(Object name) {
      Object value = caller.apply(name.toString());
      read.put(name.toString(), value);
      return value;
    }

    @Override
    public boolean containsKey(Object name) {
      return get(name) != null;
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
      return read.entrySet();
    }
  }
}
