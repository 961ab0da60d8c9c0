package dev.frontis.engine.internal.config;

import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A collection as the config describes it.
 *
 * @param folder where its files are, relative to the source
 * @param metadata its entry in the config
 */
public record Collection(String label, String folder, Map<String, Object> metadata) {
  public static final String PAGES = "pages";
  public static final String POSTS = "posts";

  /** Returns the collections by label, in the order in which they render. */
  static Map<String, Collection> all(Config config, Conventions conventions) {
    Map<String, Map<String, Object>> declared = new LinkedHashMap<>();
    declared.put(POSTS, Map.of("output", true));
    for (String label : config.texts("collections")) {
      declared.putIfAbsent(label, Map.of());
    }
    for (Map.Entry<String, Object> entry : config.map("collections").entrySet()) {
      Map<String, Object> known = declared.getOrDefault(entry.getKey(), Map.of());
      declared.put(entry.getKey(), Loose.merge(known, Loose.map(entry.getValue())));
    }
    if (conventions.isJekyll()) {
      declared.put(POSTS, Loose.merge(Loose.map(declared.get(POSTS)), Map.of("output", true)));
    } else {
      declared.put(PAGES, Loose.merge(Map.of("output", true), Loose.map(declared.remove(PAGES))));
    }
    Map<String, Collection> collections = new LinkedHashMap<>();
    String parent = Names.normalize(config.text("collections_dir"));
    for (Map.Entry<String, Map<String, Object>> entry : declared.entrySet()) {
      String label = entry.getKey();
      collections.put(
          label, new Collection(label, Names.join(parent, "_" + label), entry.getValue()));
    }
    return collections;
  }

  public boolean hasOutput() {
    return Loose.flag(metadata.get("output"), false);
  }

  public String text(String key) {
    return Loose.text(metadata.get(key), "");
  }
}
