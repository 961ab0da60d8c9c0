package dev.frontis.liquid.extras.internal;

import dev.frontis.liquid.Drop;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** Turns what a plugin's Java code gives into values that Liquid can look into. */
public final class JavaValues {
  /** Deeper than any data file may be, so that only a value that holds itself gets this far. */
  private static final int MOST_DEPTH = 200;

  /** Knows the caller's own types. */
  public interface Known {
    /** Returns the final value for an object, or null to leave it to {@link JavaValues}. */
    @Nullable Object valueOf(Object value);
  }

  private JavaValues() {}

  /**
   * Returns a value in which each record is a map of its components, each collection, array and
   * stream a list, each optional its content and each constant its name. A list or a map that needs
   * no change is returned itself, since filters remember their results by it.
   *
   * @throws IllegalArgumentException if the value holds itself, or a record in it cannot be read
   */
  public static @Nullable Object of(@Nullable Object value, Known own) {
    return of(value, own, 0);
  }

  private static @Nullable Object of(@Nullable Object value, Known own, int depth) {
    if (value == null || value instanceof String || value instanceof Drop || isLiquids(value)) {
      return value;
    }
    Object known = own.valueOf(value);
    if (known != null) {
      return known;
    }
    if (depth > MOST_DEPTH) {
      throw new IllegalArgumentException("a value holds itself, or is nested too deeply");
    }
    if (value instanceof Map<?, ?> map) {
      return map(map, own, depth + 1);
    }
    if (value instanceof List<?> list) {
      return list(list, own, depth + 1);
    }
    if (value instanceof Optional<?> optional) {
      return of(optional.orElse(null), own, depth + 1);
    }
    List<?> items = items(value);
    if (items != null) {
      return list(items, own, depth + 1);
    }
    if (value instanceof Record) {
      return map(components(value), own, depth + 1);
    }
    return value instanceof Enum<?> constant ? constant.name() : value;
  }

  /** A range, or a keyword such as {@code empty}, that a filter hands back. */
  private static boolean isLiquids(Object value) {
    return value.getClass().getPackageName().equals(Drop.class.getPackageName());
  }

  @SuppressWarnings("ReferenceEquality") // The question is whether anything was replaced.
  private static Object list(List<?> list, Known own, int depth) {
    List<@Nullable Object> items = new ArrayList<>(list.size());
    boolean same = true;
    for (Object item : list) {
      Object converted = of(item, own, depth);
      same &= converted == item;
      items.add(converted);
    }
    return same ? list : items;
  }

  @SuppressWarnings("ReferenceEquality") // The question is whether anything was replaced.
  private static Object map(Map<?, ?> map, Known own, int depth) {
    Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    boolean same = true;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Object converted = of(entry.getValue(), own, depth);
      same &= converted == entry.getValue() && entry.getKey() instanceof String;
      entries.put(String.valueOf(entry.getKey()), converted);
    }
    return same ? map : entries;
  }

  /** An entry is a pair, as it is in a loop over a map. */
  private static @Nullable List<?> items(Object value) {
    if (value instanceof Collection<?> collection) {
      return new ArrayList<>(collection);
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    }
    List<@Nullable Object> items = new ArrayList<>();
    if (value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        items.add(Array.get(value, i));
      }
      return items;
    }
    if (value instanceof BaseStream<?, ?> stream) {
      try (stream) {
        stream.iterator().forEachRemaining(items::add);
      }
      return items;
    }
    return null;
  }

  private static Map<String, @Nullable Object> components(Object record) {
    Map<String, @Nullable Object> components = new LinkedHashMap<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Method accessor = component.getAccessor();
      try {
        // A plugin's records are seldom public.
        accessor.trySetAccessible();
        components.put(component.getName(), accessor.invoke(record));
      } catch (InvocationTargetException e) {
        throw failure(accessor, Objects.requireNonNullElse(e.getCause(), e));
      } catch (IllegalAccessException e) {
        throw new IllegalArgumentException(
            "cannot read " + record.getClass().getName() + ": open its package", e);
      }
    }
    return components;
  }

  /** Names the line, since a page's variables are read long after the plugin has returned. */
  private static IllegalArgumentException failure(Method accessor, Throwable thrown) {
    String method = accessor.getName() + "()";
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (frame.getClassName().equals(accessor.getDeclaringClass().getName())) {
        method += " at " + frame.getFileName() + ":" + frame.getLineNumber();
        break;
      }
    }
    return new IllegalArgumentException(
        "the record's method " + method + " threw " + thrown, thrown);
  }
}
