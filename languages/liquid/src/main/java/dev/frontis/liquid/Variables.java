package dev.frontis.liquid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables and loop state of a template and its includes; {@code render} starts afresh. */
final class Variables {
  final Map<String, Long> counters = new HashMap<>();
  final Map<Object, Integer> cycles = new HashMap<>();
  final Map<String, Long> loopEnds = new HashMap<>();
  @Nullable ForLoop loop;
  @Nullable String lastChanged;

  private final List<Map<String, @Nullable Object>> scopes = new ArrayList<>();
  private final Map<String, ? extends @Nullable Object> globals;
  private final Map<String, ? extends @Nullable Object> shared;

  Variables(
      Map<String, @Nullable Object> assigns,
      Map<String, ? extends @Nullable Object> globals,
      Map<String, ? extends @Nullable Object> shared) {
    scopes.add(assigns);
    this.globals = globals;
    this.shared = shared;
  }

  @Nullable Object get(String name) {
    for (int i = scopes.size() - 1; i >= 0; i--) {
      Map<String, @Nullable Object> scope = scopes.get(i);
      Object value = scope.get(name);
      if (value != null || scope.containsKey(name)) {
        return value;
      }
    }
    Object value = counters.isEmpty() ? null : counters.get(name);
    if (value == null) {
      value = globals.get(name);
    }
    return value == null ? shared.get(name) : value;
  }

  /** A counter starts from the global of its name, if that is a whole number. */
  long counter(String name) {
    Object value = counters.containsKey(name) ? counters.get(name) : globals.get(name);
    return value instanceof Long number ? number : 0;
  }

  boolean isDefined(String name) {
    return inScope(name) || globals.containsKey(name) || shared.containsKey(name);
  }

  /** Returns whether a template has set the variable, as opposed to being given it. */
  boolean isLocal(String name) {
    return inScope(name) || counters.containsKey(name);
  }

  private boolean inScope(String name) {
    for (Map<String, @Nullable Object> scope : scopes) {
      if (scope.containsKey(name)) {
        return true;
      }
    }
    return false;
  }

  void assign(String name, @Nullable Object value) {
    scopes.get(0).put(name, value);
  }

  void set(String name, @Nullable Object value) {
    scopes.get(scopes.size() - 1).put(name, value);
  }

  void push(Map<String, @Nullable Object> scope) {
    scopes.add(scope);
  }

  void pop() {
    if (scopes.size() == 1) {
      throw new IllegalStateException("pop() without a push()");
    }
    scopes.remove(scopes.size() - 1);
  }
}
