package dev.frontis.engine.internal.model;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Dates;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts resources in order. Ties fall by date, then by path, so every run gives the same. */
public record Ordering(Settings settings) {
  /**
   * Returns each collection in its order, one after the other, and then the pages that are in none.
   */
  public List<Resource> all(List<Resource> resources) {
    return arrange(resources, true);
  }

  /** As {@link #all}, but the loose pages keep their order. */
  public List<Resource> collections(List<Resource> resources) {
    return arrange(resources, false);
  }

  private List<Resource> arrange(List<Resource> resources, boolean sortLoose) {
    Map<String, List<Resource>> groups = new LinkedHashMap<>();
    for (String label : settings.collections().keySet()) {
      groups.put(label, new ArrayList<>());
    }
    List<Resource> loose = new ArrayList<>();
    for (Resource resource : resources) {
      Collection collection = settings.collectionOf(resource);
      (collection == null ? loose : groups.getOrDefault(collection.label(), loose)).add(resource);
    }
    List<Resource> ordered = new ArrayList<>(resources.size());
    for (Collection collection : settings.collections().values()) {
      ordered.addAll(of(collection, groups.getOrDefault(collection.label(), List.of())));
    }
    if (sortLoose) {
      loose.sort((a, b) -> pageOrder(a).compareTo(pageOrder(b)));
    }
    ordered.addAll(loose);
    return ordered;
  }

  /** Pages go by name, and among namesakes a folder's subfolders come before the folder itself. */
  private static String pageOrder(Resource page) {
    String folder = Names.folder(page.path());
    return Names.file(page.path())
        + '\0'
        + (folder.isEmpty() ? "" : folder + '/')
        + Character.MAX_VALUE;
  }

  private List<Resource> of(Collection collection, List<Resource> members) {
    String key = collection.text("sort_by");
    boolean descending = settings.resourceRules().isDescending(collection);
    List<Resource> sorted = by(key.isEmpty() ? "date" : key, descending, members);
    List<String> order = Loose.texts(collection.metadata().get("order"));
    if (!order.isEmpty()) {
      sorted.sort(
          Comparator.comparingInt(
              resource -> {
                String path = resource.path();
                int at =
                    order.indexOf(
                        path.substring(Math.min(path.length(), collection.folder().length() + 1)));
                return at < 0 ? order.size() : at;
              }));
    }
    return sorted;
  }

  /** Returns resources by a front matter key. Those that lack it come last in either direction. */
  public List<Resource> by(String key, boolean descending, List<Resource> resources) {
    List<Resource> keyed = new ArrayList<>(resources.size());
    List<Resource> lacking = new ArrayList<>();
    for (Resource resource : resources) {
      (value(resource, key) == null ? lacking : keyed).add(resource);
    }
    Comparator<Resource> order =
        (a, b) -> {
          int result = compare(value(a, key), value(b, key));
          result = result != 0 ? result : compare(value(a, "date"), value(b, "date"));
          if (result == 0 && value(a, "date") == null) {
            result = comparePaths(a.path(), b.path());
          }
          return result != 0 ? result : a.path().compareTo(b.path());
        };
    keyed.sort(order);
    lacking.sort(order);
    if (descending) {
      Collections.reverse(keyed);
    }
    keyed.addAll(lacking);
    return keyed;
  }

  /** Compares the numbers in two paths by their value, so that 01, 2 and 10 come in that order. */
  private static int comparePaths(String a, String b) {
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      if (!isDigit(a, i) || !isDigit(b, j)) {
        int order = a.charAt(i++) - b.charAt(j++);
        if (order != 0) {
          return order;
        }
        continue;
      }
      while (a.charAt(i) == '0' && isDigit(a, i + 1)) {
        i++;
      }
      while (b.charAt(j) == '0' && isDigit(b, j + 1)) {
        j++;
      }
      // Of two numbers the longer is greater, and else the first digit that differs decides.
      int order = 0;
      for (; isDigit(a, i) && isDigit(b, j); i++, j++) {
        order = order != 0 ? order : a.charAt(i) - b.charAt(j);
      }
      order = isDigit(a, i) ? 1 : isDigit(b, j) ? -1 : order;
      if (order != 0) {
        return order;
      }
    }
    return (a.length() - i) - (b.length() - j);
  }

  private static boolean isDigit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  private @Nullable Object value(Resource resource, String key) {
    if (key.equals("date")) {
      return resource.date() == null
          ? settings.resourceRules().dateOfUndated(settings)
          : resource.date();
    }
    Object value = resource.data().get(key);
    return value instanceof Temporal ? Dates.of(value, settings.zone()) : value;
  }

  /** Numbers come before dates, and dates before text, so that a mix of them still has an order. */
  private static int compare(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null || rank(a) != rank(b)) {
      return rank(a) - rank(b);
    }
    if (a instanceof OffsetDateTime x && b instanceof OffsetDateTime y) {
      return OffsetDateTime.timeLineOrder().compare(x, y);
    }
    return rank(a) == 0
        ? new BigDecimal(a.toString()).compareTo(new BigDecimal(b.toString()))
        : a.toString().compareTo(b.toString());
  }

  private static int rank(@Nullable Object value) {
    if (value instanceof Number && !(value instanceof Double)) {
      return 0;
    }
    return value instanceof OffsetDateTime ? 1 : value != null ? 2 : 3;
  }
}
