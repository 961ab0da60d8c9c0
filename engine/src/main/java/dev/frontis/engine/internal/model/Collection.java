package dev.frontis.engine.internal.model;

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

  /** Returns the entry of each collection that the config names, by label and with posts first. */
  public static Map<String, Map<String, Object>> declared(Config config) {
    Map<String, Map<String, Object>> declared = new LinkedHashMap<>();
    declared.put(POSTS, Map.of("output", true));
    for (String label : config.texts("collections")) {
      declared.putIfAbsent(label, Map.of());
    }
    for (Map.Entry<String, Object> entry : config.map("collections").entrySet()) {
      Map<String, Object> known = declared.getOrDefault(entry.getKey(), Map.of());
      declared.put(entry.getKey(), Loose.merge(known, Loose.map(entry.getValue())));
    }
    return declared;
  }

  /** Returns the collections of these entries by label, in the order in which they render. */
  public static Map<String, Collection> all(
      Map<String, Map<String, Object>> declared, Config config) {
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
