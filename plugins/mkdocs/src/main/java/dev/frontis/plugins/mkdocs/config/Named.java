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
    for (Object item : Loose.items(written)) {
      if (item instanceof String name) {
        all.put(key(name, all), Map.of());
      }
      Loose.map(item).forEach((name, settings) -> all.put(key(name, all), Loose.map(settings)));
    }
    return all;
  }

  /** A project may have several blogs, which MkDocs numbers. */
  private static String key(String written, Map<String, ?> earlier) {
    String name = shorten(written);
    String key = name;
    for (int number = 2; name.equals("blog") && earlier.containsKey(key); number++) {
      key = name + " #" + number;
    }
    return key;
  }

  private static String shorten(String name) {
    return name.replaceFirst("^(markdown\\.extensions\\.|material/)", "").replaceFirst(":$", "");
  }
}
