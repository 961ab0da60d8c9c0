package dev.frontis.api;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keys and their values, in the order written. Immutable and thread-safe.
 *
 * <p>Whatever the format, a value is null, a {@code String}, {@code Long}, {@code BigInteger},
 * {@code BigDecimal}, {@code Boolean}, {@code LocalDate}, {@code LocalDateTime}, {@code
 * OffsetDateTime}, {@code LocalTime}, a {@code List} or a nested {@code FrontMatter}. A {@code
 * Double} stands only for infinity and NaN.
 *
 * <p>A path is a key, or keys and list indexes joined by dots: {@code crew.0.name}. A top-level key
 * that is spelled like the whole path wins; elsewhere write a dot within a key as {@code \.}. The
 * typed getters are empty for a missing or null value, and throw a {@link DiagnosticException} at
 * the key's line for a value of another kind.
 */
public final class FrontMatter extends AbstractMap<String, Object> {
  private static final FrontMatter EMPTY = new FrontMatter(new LinkedHashMap<>());

  final Map<String, Slot> slots;

  /** Zero until it is first needed. */
  private int hash;

  FrontMatter(Map<String, Slot> slots) {
    this.slots = slots;
  }

  public static FrontMatter empty() {
    return EMPTY;
  }

  /** Returns a deep copy of {@code values}, converted as by {@link Values#normalize}. */
  public static FrontMatter of(Map<String, ?> values) {
    return (FrontMatter) Objects.requireNonNull(Values.normalize(values));
  }

  /** Returns a builder, for loaders that know the position of each key. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the value of one key, as any map does. */
  @Override
  public @Nullable Object get(Object key) {
    Slot slot = slots.get(key);
    return slot == null ? null : slot.value;
  }

  /** Returns the value at a path, or null if any step is missing. */
  public @Nullable Object get(String path) {
    Slot slot = slot(path);
    return slot == null ? null : slot.value;
  }

  /** Returns whether the path is present, even with a null value. */
  public boolean has(String path) {
    return slot(path) != null;
  }

  /**
   * Returns where the key or list item was written, or empty if it was not read from a file. The
   * line is 0 if its loader did not say, and the text leaves it in doubt.
   */
  public Optional<Position> position(String path) {
    Slot slot = slot(path);
    return Optional.ofNullable(slot == null ? null : slot.position());
  }

  /**
   * Returns a copy whose keys know their file as well as their lines, even after they are merged
   * with those of other files. The errors of the typed getters then name that file, and so does
   * {@link Diagnostic#at(FrontMatter, String)}.
   */
  public FrontMatter in(String file) {
    Map<String, Slot> placed = new LinkedHashMap<>();
    for (Slot slot : slots.values()) {
      placed.put(slot.key, slot.in(file));
    }
    return new FrontMatter(placed);
  }

  /** Returns any scalar as it was written, less its quotes: {@code 1984}, {@code 1.10}. */
  public Optional<String> getString(String path) {
    return typed(path, String.class);
  }

  /** Returns a boolean; the text yes, no, on and off counts too. */
  public Optional<Boolean> getBoolean(String path) {
    return typed(path, Boolean.class);
  }

  /** Returns a whole number, also from text that spells one. */
  public Optional<Long> getLong(String path) {
    return typed(path, Long.class);
  }

  /** Returns any finite number, also from text that spells one. */
  public Optional<BigDecimal> getDecimal(String path) {
    return typed(path, BigDecimal.class);
  }

  /** Returns the day as it was written, of a date or of text that spells one. */
  public Optional<LocalDate> getDate(String path) {
    return typed(path, LocalDate.class);
  }

  /** Returns a date and time. One without a time is at midnight, and without an offset in UTC. */
  public Optional<OffsetDateTime> getDateTime(String path) {
    return typed(path, OffsetDateTime.class);
  }

  public Optional<FrontMatter> getMap(String path) {
    return typed(path, FrontMatter.class);
  }

  /** Returns a list; any other value is a list of one, and a missing value an empty list. */
  public List<Object> getList(String path) {
    return new ValueList(Coercions.items(slot(path)));
  }

  /** Returns the items of {@link #getList} as they were written, less those that are null. */
  public List<String> getStrings(String path) {
    List<String> texts = new ArrayList<>();
    for (Slot item : Coercions.items(slot(path))) {
      if (item.value != null) {
        texts.add(Coercions.to(String.class, item, path));
      }
    }
    return Collections.unmodifiableList(texts);
  }

  /**
   * Returns a record filled from these values. The component {@code lastEdited} takes the key of
   * that name, or {@code last_edited}, or {@code last-edited}; other keys are passed over. It may
   * have the type of any value, or be a primitive {@code boolean}, {@code int}, {@code long} or
   * {@code double}, an {@code Instant}, a {@code URI}, an enum, a record, or an {@code Optional},
   * {@code List}, {@code Set} or {@code Map} of these. A missing key gives an empty container,
   * false for a {@code boolean}, null for a component marked {@code @Nullable}, and else an error.
   *
   * @throws DiagnosticException with an error at the line of each key that does not fit
   * @throws IllegalArgumentException if a component has another type, or the record is in a module
   *     that does not open its package
   */
  public <T extends Record> T as(Class<T> type) {
    return Binder.bind(this, type);
  }

  /**
   * Returns a copy with a value at {@code path}, creating the maps between, or a list where the
   * step is 0. The index after a list's last item adds one.
   *
   * @throws DiagnosticException if a step is a scalar, or a list without that index
   */
  public FrontMatter with(String path, @Nullable Object value) {
    return (FrontMatter)
        KeyPaths.with(this, KeyPaths.split(this, path), 0, Values.normalize(value));
  }

  /**
   * Returns a copy for which {@link #as} gives {@code record}. Keys that the record has no
   * component for stay, and so do values that already bind to what it holds. A changed value keeps
   * the spelling of its key, a new key has its component's name, and null or an empty {@code
   * Optional} removes the key. A changed item of a list is taken as an edit of the one at its
   * index.
   *
   * @throws IllegalArgumentException as {@link #as} does
   */
  public FrontMatter with(Record record) {
    return Unbinder.update(this, record);
  }

  /** Returns a copy without {@code path}, which need not be present. */
  public FrontMatter without(String path) {
    return (FrontMatter)
        Objects.requireNonNull(KeyPaths.without(this, KeyPaths.split(this, path), 0));
  }

  /**
   * Returns this with {@code overrides} laid over it. Maps are merged at every depth; lists,
   * scalars and nulls replace. Each key keeps the position and spelling of the side that won.
   */
  public FrontMatter deepMerge(Map<String, ?> overrides) {
    FrontMatter over = of(overrides);
    if (isEmpty() || over.isEmpty()) {
      return isEmpty() ? over : this;
    }
    Map<String, Slot> merged = new LinkedHashMap<>(slots);
    for (Slot slot : over.slots.values()) {
      Slot old = slots.get(slot.key);
      merged.put(
          slot.key,
          old != null && old.value instanceof FrontMatter a && slot.value instanceof FrontMatter b
              ? slot.holding(a.deepMerge(b))
              : slot);
    }
    return new FrontMatter(merged);
  }

  @Override
  public int hashCode() {
    int known = hash;
    if (known == 0) {
      known = super.hashCode();
      hash = known;
    }
    return known;
  }

  @Override
  public boolean containsKey(Object key) {
    return slots.containsKey(key);
  }

  @Override
  public int size() {
    return slots.size();
  }

  @Override
  public Set<Map.Entry<String, Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Map.Entry<String, Object>> iterator() {
        return Collections.<Map.Entry<String, Object>>unmodifiableCollection(slots.values())
            .iterator();
      }

      @Override
      public int size() {
        return slots.size();
      }
    };
  }

  @Nullable Slot slot(String path) {
    Slot slot = slots.get(path);
    return slot != null || path.indexOf('.') < 0
        ? slot
        : KeyPaths.find(this, KeyPaths.split(this, path));
  }

  private <T> Optional<T> typed(String path, Class<T> type) {
    Slot slot = slot(path);
    return slot == null || slot.value == null
        ? Optional.empty()
        : Optional.of(Coercions.to(type, slot, path));
  }

  /** Gathers keys in order. Not thread-safe. */
  public static final class Builder {
    private Map<String, Slot> slots = new LinkedHashMap<>(8);

    /** Whether a built value holds the map, which must then be copied before it changes. */
    private boolean shared;

    private Builder() {}

    /**
     * Adds a key, or replaces its value.
     *
     * @param value converted as by {@link Values#normalize}
     * @param position where the key stands, from {@link Source#position}, or null
     * @param written a scalar's spelling in the source, or null
     */
    public Builder put(
        String key, @Nullable Object value, @Nullable Position position, @Nullable String written) {
      own().put(key, new Slot(key, Values.normalize(value), position, written));
      return this;
    }

    /** Adds the keys of {@code other} that are not here yet. */
    public Builder putMissing(FrontMatter other) {
      for (Slot slot : other.slots.values()) {
        own().putIfAbsent(slot.key, slot);
      }
      return this;
    }

    /** Adds the keys of {@code other}, over any that are here. */
    public Builder putAll(FrontMatter other) {
      own().putAll(other.slots);
      return this;
    }

    /** Returns where a key that was already added stands, if it was and that is known. */
    public Optional<Position> position(String key) {
      Slot slot = slots.get(key);
      return Optional.ofNullable(slot == null ? null : slot.position());
    }

    public FrontMatter build() {
      shared = true;
      return new FrontMatter(slots);
    }

    private Map<String, Slot> own() {
      if (shared) {
        slots = new LinkedHashMap<>(slots);
        shared = false;
      }
      return slots;
    }
  }
}
