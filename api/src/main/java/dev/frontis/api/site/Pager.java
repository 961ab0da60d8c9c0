package dev.frontis.api.site;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Splits a list over numbered pages, and works out what templates see as {@code paginator}. Pages
 * count from 1, and an empty list still has one. Immutable, if the list is.
 */
public final class Pager {
  private final List<?> items;
  private final int perPage;
  private final int total;

  /**
   * Makes a pager.
   *
   * @param limit the most pages that there may be, or 0 for no limit
   * @throws IllegalArgumentException if {@code perPage} is less than 1
   */
  public Pager(List<?> items, int perPage, int limit) {
    if (perPage < 1) {
      throw new IllegalArgumentException("a page cannot hold " + perPage + " items");
    }
    this.items = items;
    this.perPage = perPage;
    int needed = Math.max(items.size() - 1, 0) / perPage + 1;
    total = limit > 0 ? Math.min(limit, needed) : needed;
  }

  /** Returns the number of pages. */
  public int total() {
    return total;
  }

  /**
   * Returns the variable {@code paginator} of a page, in a map that may be added to.
   *
   * @param keys in the order in which a loop meets them: {@code page}, {@code per_page}, {@code
   *     total_pages}, and {@code previous_page}, {@code next_page}, {@code first_page} and {@code
   *     last_page}, which are null if there is no such page. With {@code _path} after it, a page's
   *     key gives its address. Any other key, such as {@code posts}, gives the page's items, and
   *     with {@code total_} before it, the number of all items.
   * @param path gives the address of a page by its number
   */
  public Map<String, @Nullable Object> variable(
      int page, List<String> keys, IntFunction<String> path) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (String key : keys) {
      values.put(key, value(key, page, path));
    }
    return values;
  }

  private @Nullable Object value(String key, int page, IntFunction<String> path) {
    int from = (page - 1) * perPage;
    return switch (key) {
      case "per_page" -> (long) perPage;
      case "total_pages" -> (long) total;
      case "page", "page_path" -> link(key, page, path);
      case "previous_page", "previous_page_path" -> link(key, page - 1, path);
      case "next_page", "next_page_path" -> link(key, page + 1, path);
      case "first_page", "first_page_path" -> link(key, 1, path);
      case "last_page", "last_page_path" -> link(key, total, path);
      default ->
          key.startsWith("total_")
              ? (Object) (long) items.size()
              : items.subList(from, from + Math.min(perPage, items.size() - from));
    };
  }

  private @Nullable Object link(String key, int page, IntFunction<String> path) {
    if (page < 1 || page > total) {
      return null;
    }
    return key.endsWith("_path") ? path.apply(page) : (Object) (long) page;
  }

  /**
   * Returns the {@code num}, {@code path} and {@code title} of a page and of those around it. Near
   * either end, the other side makes up the length.
   */
  public List<Map<String, Object>> trail(
      int page, int before, int after, IntFunction<String> path, IntFunction<String> title) {
    int length = (int) Math.min(total, before + 1L + after);
    int first = Math.min(Math.max(page - before, 1), total - length + 1);
    List<Map<String, Object>> trail = new ArrayList<>();
    for (int near = first; near < first + length; near++) {
      trail.add(
          new TreeMap<>(
              Map.of("num", (long) near, "path", path.apply(near), "title", title.apply(near))));
    }
    return trail;
  }
}
