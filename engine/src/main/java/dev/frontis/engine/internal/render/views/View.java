package dev.frontis.engine.internal.render.views;

import dev.frontis.liquid.Drop;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A map of computed keys over a map of stored ones. It equals only itself. */
abstract class View extends AbstractMap<String, @Nullable Object> implements Drop {
  /** Keys that lead to other pages, and so are left out when a view is listed whole. */
  private static final List<String> UNLISTED =
      List.of(
          "next",
          "previous",
          "next_resource",
          "previous_resource",
          "output",
          "relations",
          "all_locales");

  /** What {@link #added} gives and extensions have set since; null until one sets a key. */
  private volatile @Nullable Map<String, Object> changed;

  public abstract Collection<String> computedKeys();

  public abstract Map<String, Object> stored();

  /** Returns the value of any key. */
  public abstract @Nullable Object value(String key);

  /** Returns the values that extensions added, which come before all others. */
  Map<String, Object> added() {
    return Map.of();
  }

  synchronized void set(String key, @Nullable Object value) {
    Map<String, Object> all = new LinkedHashMap<>(overrides());
    all.compute(key, (name, earlier) -> value != null ? value : added().get(name));
    changed = all;
  }

  private Map<String, Object> overrides() {
    Map<String, Object> all = changed;
    return all != null ? all : added();
  }

  @Override
  public final @Nullable Object get(Object key) {
    if (!(key instanceof String name)) {
      return null;
    }
    Object added = overrides().get(name);
    return added != null ? added : value(name);
  }

  @Override
  public final boolean containsKey(Object key) {
    return stored().containsKey(key)
        || computedKeys().contains(key)
        || (key instanceof String && overrides().containsKey(key));
  }

  @Override
  public final boolean isEmpty() {
    return computedKeys().isEmpty() && stored().isEmpty();
  }

  @Override
  public final int size() {
    return keySet().size();
  }

  @Override
  public final Set<String> keySet() {
    Set<String> keys = new LinkedHashSet<>(computedKeys());
    keys.removeAll(UNLISTED);
    keys.addAll(stored().keySet());
    keys.addAll(overrides().keySet());
    return keys;
  }

  @Override
  public final Set<Map.Entry<String, @Nullable Object>> entrySet() {
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    for (String key : keySet()) {
      all.put(key, get(key));
    }
    return all.entrySet();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public final int hashCode() {
    return System.identityHashCode(this);
  }

  @Override
  public String toString() {
    return "";
  }
}
