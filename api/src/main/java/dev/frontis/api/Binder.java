package dev.frontis.api;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fills records from front matter, and gathers an error for each value that does not fit. */
final class Binder {
  private static final Map<Class<?>, Class<?>> BOXES =
      Map.of(
          boolean.class, Boolean.class,
          int.class, Integer.class,
          long.class, Long.class,
          double.class, Double.class);
  private static final Set<Class<?>> PLAIN =
      Set.of(
          Object.class,
          String.class,
          Boolean.class,
          Integer.class,
          Long.class,
          Double.class,
          BigInteger.class,
          BigDecimal.class,
          LocalDate.class,
          LocalDateTime.class,
          LocalTime.class,
          OffsetDateTime.class,
          Instant.class,
          URI.class,
          FrontMatter.class);

  private final List<Diagnostic> errors = new ArrayList<>();

  private Binder() {}

  static <T extends Record> T bind(FrontMatter values, Class<T> type) {
    Binder binder = new Binder();
    // A key that is missing at the top is reported where the others start.
    Slot top = values.isEmpty() ? new Slot("", null) : values.slots.values().iterator().next();
    Object bound = binder.value(type, top.holding(values), "");
    if (bound == null) {
      throw new DiagnosticException(binder.errors);
    }
    return type.cast(bound);
  }

  /** Returns what a slot binds to, or empty if that is null or it does not fit. */
  static Optional<Object> attempt(Type type, Slot slot) {
    Binder binder = new Binder();
    Object bound = binder.value(type, slot, slot.key);
    return Optional.ofNullable(binder.errors.isEmpty() ? bound : null);
  }

  /** Returns whether binding {@code values} gives a component this value. */
  static boolean gives(RecordComponent component, FrontMatter values, @Nullable Object value) {
    Binder binder = new Binder();
    Object bound = binder.component(component, values, new Slot("", null), "");
    return binder.errors.isEmpty() && Objects.equals(bound, value);
  }

  /** Makes a record's constructor or accessor callable, or says what its module must allow. */
  static <T extends Executable> T opened(T member) {
    if (member.trySetAccessible()) {
      return member;
    }
    Class<?> type = member.getDeclaringClass();
    String friend = Binder.class.getModule().getName();
    throw new IllegalArgumentException(
        "the record %s is closed to Frontis: add \"opens %s%s;\" to the module-info.java of %s"
            .formatted(
                type.getName(),
                type.getPackageName(),
                friend == null ? "" : " to " + friend,
                type.getModule().getName()));
  }

  /** Returns the value, or null after noting an error. */
  private @Nullable Object value(Type type, Slot slot, String path) {
    try {
      return convert(type, slot, path);
    } catch (DiagnosticException e) {
      errors.addAll(e.diagnostics());
      return null;
    }
  }

  private @Nullable Object convert(Type type, Slot slot, String path) {
    Class<?> raw = raw(type);
    if (raw == Optional.class) {
      return Optional.ofNullable(slot.value == null ? null : value(argument(type, 0), slot, path));
    }
    if (raw == List.class || raw == Set.class) {
      List<@Nullable Object> items = new ArrayList<>();
      for (Slot item : Coercions.items(slot)) {
        items.add(value(argument(type, 0), item, path + "." + items.size()));
      }
      return raw == List.class
          ? Collections.unmodifiableList(items)
          : Collections.unmodifiableSet(new LinkedHashSet<>(items));
    }
    if (raw == Map.class && argument(type, 0) == String.class) {
      Map<String, @Nullable Object> entries = new LinkedHashMap<>();
      for (Slot entry : map(slot, path).slots.values()) {
        entries.put(entry.key, value(argument(type, 1), entry, path + "." + entry.key));
      }
      return Collections.unmodifiableMap(entries);
    }
    if (raw.isRecord()) {
      return record(raw, slot, path);
    }
    if (raw.isEnum()) {
      return constant(raw.getEnumConstants(), slot, path);
    }
    Class<?> boxed = BOXES.getOrDefault(raw, raw);
    if (!PLAIN.contains(boxed)) {
      throw new IllegalArgumentException("cannot bind \"" + path + "\" to " + type.getTypeName());
    }
    if (slot.value == null && (raw == Object.class || raw == FrontMatter.class)) {
      return raw == Object.class ? null : FrontMatter.empty();
    }
    return Coercions.to(boxed, slot, path);
  }

  private static FrontMatter map(Slot slot, String path) {
    return slot.value == null ? FrontMatter.empty() : Coercions.to(FrontMatter.class, slot, path);
  }

  private @Nullable Object record(Class<?> type, Slot slot, String path) {
    FrontMatter values = map(slot, path);
    int known = errors.size();
    List<@Nullable Object> parts = new ArrayList<>();
    List<Class<?>> types = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      parts.add(component(component, values, slot, path.isEmpty() ? "" : path + "."));
      types.add(component.getType());
    }
    if (errors.size() > known) {
      return null;
    }
    try {
      Constructor<?> constructor = type.getDeclaredConstructor(types.toArray(new Class<?>[0]));
      return opened(constructor).newInstance(parts.toArray());
    } catch (InvocationTargetException e) {
      String what = path.isEmpty() ? "the front matter" : "\"" + path + "\"";
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      String why = Objects.toString(cause.getMessage(), cause.toString());
      throw new DiagnosticException(
          slot.place(Diagnostic.error(what + " is not valid: " + why)), cause);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("cannot create a " + type.getName(), e);
    }
  }

  private @Nullable Object component(
      RecordComponent component, FrontMatter values, Slot parent, String prefix) {
    Slot slot = find(values, component.getName());
    if (slot != null && slot.value != null) {
      return value(component.getGenericType(), slot, prefix + slot.key);
    }
    Class<?> type = component.getType();
    if (isNullable(component)) {
      return null;
    }
    if (type == boolean.class) {
      return false;
    }
    if (List.of(Optional.class, List.class, Set.class, Map.class, FrontMatter.class)
        .contains(type)) {
      return value(component.getGenericType(), new Slot("", null), prefix + component.getName());
    }
    String path = prefix + (slot == null ? component.getName() : slot.key);
    Slot near = slot == null ? parent : slot;
    errors.add(
        near.place(
            Diagnostic.error(
                "\"" + path + "\" " + (slot == null ? "is missing" : "has no value"))));
    return null;
  }

  /** The component lastEdited also takes the keys last_edited and last-edited. */
  static List<String> keys(String name) {
    String snake = name.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    return List.of(name, snake, snake.replace('_', '-'));
  }

  static @Nullable Slot find(FrontMatter values, String name) {
    for (String key : keys(name)) {
      if (values.containsKey(key)) {
        return values.slots.get(key);
      }
    }
    return null;
  }

  private static boolean isNullable(RecordComponent component) {
    return Stream.of(component.getAnnotatedType(), component.getAccessor())
        .flatMap(element -> Arrays.stream(element.getAnnotations()))
        .anyMatch(mark -> mark.annotationType().getSimpleName().equals("Nullable"));
  }

  private static Object constant(Object[] constants, Slot slot, String path) {
    List<String> names = new ArrayList<>();
    String text = Objects.toString(slot.text(), "").replace('-', '_').replace(' ', '_');
    for (Object constant : constants) {
      String name = ((Enum<?>) constant).name();
      if (name.equalsIgnoreCase(text)) {
        return constant;
      }
      names.add(name.toLowerCase(Locale.ROOT));
    }
    throw new DiagnosticException(
        Coercions.mismatch(slot, path, "one of " + String.join(", ", names)));
  }

  private static Class<?> raw(Type type) {
    if (type instanceof ParameterizedType generic) {
      return raw(generic.getRawType());
    }
    if (type instanceof WildcardType wildcard) {
      return raw(wildcard.getUpperBounds()[0]);
    }
    if (type instanceof Class<?> plain) {
      return plain;
    }
    throw new IllegalArgumentException("cannot bind to " + type.getTypeName());
  }

  static Type argument(Type type, int index) {
    return type instanceof ParameterizedType generic
        ? generic.getActualTypeArguments()[index]
        : Object.class;
  }
}
