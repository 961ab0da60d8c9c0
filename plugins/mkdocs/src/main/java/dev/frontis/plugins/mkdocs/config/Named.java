package dev.frontis.plugins.mkdocs.config;

import dev.frontis.api.text.Loose;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the lists of plugins and of Markdown extensions. */
final class Named {
  private Named() {}

  /** Returns each one's settings by its name, from a map or from a list of names and maps. */
  static Map<String, Map<String, Object>> in(@Nullable Object written) {
    Map<String, Map<String, Object>> all = new LinkedHashMap<>();
    add(written, all);
    return all;
  }

  private static void add(@Nullable Object written, Map<String, Map<String, Object>> all) {
    for (Object item : Loose.items(written)) {
      if (item instanceof String name) {
        all.put(key(name, all), Map.of());
      }
      for (Map.Entry<String, Object> entry : Loose.map(item).entrySet()) {
        String key = key(entry.getKey(), all);
        Map<String, Object> settings = Loose.map(entry.getValue());
        // Material's "group" stands for the plugins within it, and is off by default.
        if (!key.equals("group")) {
          all.put(key, settings);
        } else if (Loose.flag(settings.get("enabled"), false)) {
          add(settings.get("plugins"), all);
        }
      }
    }
  }

  /** A project may have several blogs, feeds and sets of tags, which MkDocs numbers. */
  private static String key(String written, Map<String, ?> earlier) {
    String name = shorten(written);
    String key = name;
    boolean repeats = name.equals("blog") || name.equals("rss") || name.equals("tags");
    for (int number = 2; repeats && earlier.containsKey(key); number++) {
      key = name + " #" + number;
    }
    return key;
  }

  private static String shorten(String name) {
    return name.replaceFirst("^(markdown\\.extensions\\.|material/)", "").replaceFirst(":$", "");
  }
}
