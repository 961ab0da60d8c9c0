package dev.frontis.api.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** When two terms of a taxonomy are one, and how each is spelled in a URL. */
public final class Terms {
  private Terms() {}

  /** Returns what "Green Tea", "green tea" and "green-tea" share, and "C" and "C#" do not. */
  public static String key(String term) {
    String key = term.strip().toLowerCase(Locale.ROOT).replace(' ', '-');
    for (int i = 0; i < key.length(); i++) {
      if (key.charAt(i) > 127) {
        return Normalizer.normalize(key, Normalizer.Form.NFC);
      }
    }
    return key;
  }

  /**
   * Returns items by their terms, in alphabetical order. Of the spellings of one term, the one with
   * capitals is chosen, so that it does not change with each new post.
   */
  public static <T> Map<String, List<T>> group(List<T> items, Function<T, @Nullable Object> terms) {
    Map<String, List<T>> groups = new TreeMap<>();
    Map<String, String> spellings = new HashMap<>();
    for (T item : items) {
      for (String term : Loose.texts(terms.apply(item))) {
        List<T> group = groups.computeIfAbsent(key(term), key -> new ArrayList<>());
        if (group.isEmpty() || !group.get(group.size() - 1).equals(item)) {
          group.add(item);
        }
        spellings.merge(key(term), term, (a, b) -> a.compareTo(b) <= 0 ? a : b);
      }
    }
    groups.remove("");
    Map<String, List<T>> spelled = new LinkedHashMap<>();
    groups.forEach((key, group) -> spelled.put(spellings.get(key), group));
    return spelled;
  }

  /** Returns a different slug for the key of each term. One that is its own slug keeps it. */
  public static Map<String, String> slugs(Set<String> terms, String mode) {
    Set<String> keys = new TreeSet<>();
    for (String term : terms) {
      keys.add(key(term));
    }
    Map<String, String> slugs = new HashMap<>();
    Set<String> taken = new HashSet<>();
    for (String key : keys) {
      if (slug(key, mode).equals(key)) {
        slugs.put(key, key);
        taken.add(key);
      }
    }
    for (String key : keys) {
      String slug = slug(key, mode);
      for (int n = 1; !slugs.containsKey(key); n++) {
        String candidate = n == 1 ? slug : slug + "-" + n;
        if (taken.add(candidate)) {
          slugs.put(key, candidate);
        }
      }
    }
    return slugs;
  }

  /** Returns a name that is safe in a path: never empty, and never hidden or "..". */
  public static String slug(String text, String mode) {
    String spelled = text.endsWith("#") ? text.replace("#", "-sharp") : text;
    String slug = Slugs.slugify(spelled, mode, false).replace('/', '-');
    if (slug.startsWith(".")) {
      slug = "dot-" + slug.substring(1);
    }
    return slug.isEmpty() ? Integer.toHexString(text.hashCode()) : slug;
  }
}
