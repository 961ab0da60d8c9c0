package dev.frontis.liquid;

import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@code forloop} and {@code tablerowloop} have in common. */
abstract class LoopState extends AbstractMap<String, @Nullable Object> implements Drop {
  final int length;
  int index;

  LoopState(int length) {
    this.length = length;
  }

  abstract List<String> ownKeys();

  abstract @Nullable Object own(String key);

  @Override
  public final @Nullable Object get(@Nullable Object key) {
    String name = String.valueOf(key);
    return switch (name) {
      case "index" -> index + 1L;
      case "index0" -> (long) index;
      case "rindex" -> (long) length - index;
      case "rindex0" -> length - 1L - index;
      case "first" -> index == 0;
      case "last" -> index == length - 1;
      case "length" -> (long) length;
      default -> own(name);
    };
  }

  @Override
  public final Set<Entry<String, @Nullable Object>> entrySet() {
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    for (String key : List.of("index", "index0", "rindex", "rindex0", "first", "last", "length")) {
      all.put(key, get(key));
    }
    for (String key : ownKeys()) {
      all.put(key, own(key));
    }
    return all.entrySet();
  }
}
