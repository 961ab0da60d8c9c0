package dev.frontis.plugins.mkdocs.jinja;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The arguments of a call. Those of a filter do not include its input. */
public record Arguments(List<@Nullable Object> positional, Map<String, @Nullable Object> named) {
  static final Arguments NONE = new Arguments(List.of(), Map.of());

  /** Returns the argument at a position, or else the one of that name, or else the fallback. */
  public @Nullable Object get(int position, String name, @Nullable Object fallback) {
    return position < positional.size()
        ? positional.get(position)
        : named.containsKey(name) ? named.get(name) : fallback;
  }

  /** Returns an argument as text; none counts as not given. */
  public String text(int position, String name, String fallback) {
    Object value = get(position, name, null);
    return value == null ? fallback : Values.text(value);
  }

  @Nullable Object required(int position, String name) {
    if (position >= positional.size() && !named.containsKey(name)) {
      throw new Failure("the argument \"" + name + "\" is missing");
    }
    return get(position, name, null);
  }

  int whole(int position, String name, int fallback) {
    Object value = get(position, name, null);
    return value == null ? fallback : Values.index(value);
  }

  boolean flag(int position, String name, boolean fallback) {
    return Values.isTrue(get(position, name, fallback));
  }

  /** Returns these arguments without the first few. */
  Arguments after(int count) {
    return new Arguments(
        positional.subList(Math.min(count, positional.size()), positional.size()), named);
  }
}
