package dev.frontis.engine.internal.model;

import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;

/**
 * A way to classify resources.
 *
 * @param label its name, such as "tag": also the front matter key for a single term
 * @param key the front matter key for many terms, such as "tags"
 */
public record Taxonomy(String label, String key, Map<String, Object> metadata) {
  /** Returns categories, tags and those that {@code more} describes, as the config would. */
  public static List<Taxonomy> all(Map<String, Object> more) {
    Map<String, Object> declared = new LinkedHashMap<>();
    declared.put("category", Map.of("key", "categories", "title", "Category"));
    declared.put("tag", Map.of("key", "tags", "title", "Tag"));
    declared = Loose.merge(declared, more);
    List<Taxonomy> taxonomies = new ArrayList<>();
    for (Map.Entry<String, Object> entry : declared.entrySet()) {
      Map<String, Object> metadata = Loose.map(entry.getValue());
      String key = Loose.text(metadata.get("key"), Loose.text(entry.getValue(), entry.getKey()));
      taxonomies.add(new Taxonomy(entry.getKey(), key, metadata));
    }
    return List.copyOf(taxonomies);
  }

  /**
   * Returns the terms in front matter, each once. Text under the key for many is a list of words,
   * or with {@code commas}, of what stands between its commas if it has any.
   */
  public List<String> terms(Map<String, Object> data, boolean commas) {
    Object many = data.get(key);
    Object one = data.get(label);
    if (many == null && one == null) {
      return List.of();
    }
    Set<String> terms = new LinkedHashSet<>();
    if (many instanceof String text && !key.equals(label)) {
      StringTokenizer parts =
          new StringTokenizer(text, commas && text.indexOf(',') >= 0 ? "," : " \t\n");
      while (parts.hasMoreTokens()) {
        terms.add(parts.nextToken().strip());
      }
    } else {
      terms.addAll(Loose.texts(many));
    }
    terms.addAll(Loose.texts(one));
    terms.remove("");
    return List.copyOf(terms);
  }
}
