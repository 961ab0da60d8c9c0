package dev.frontis.plugins.publishing;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lists the entries below one entry of the tree, for each page that shows them. A small tree is
 * listed whole. Of a large one, whatever is left out is a link away.
 */
final class Sidebar {
  /** In a large tree, a longer list is cut down to the entries around the reader's. */
  static final int LONGEST_LIST = 40;

  private static final int LONGEST_LIST_OF_SMALL_TREE = 100;
  private static final int NEIGHBOURS = 3;

  /** The most that the whole tree may add to each page, by {@link NavigationEntry#bytes}. */
  private static final int BYTES_OF_SMALL_TREE = 32_000;

  /** A section of outside links has no page to open it at, so up to this size it is listed. */
  private static final int BYTES_OF_SMALL_SECTION = 1_000;

  private final NavigationEntry top;
  private final AllPages allPages;
  private final boolean small;
  private final boolean whole;
  private final boolean expand;
  private final boolean sections;

  /** An entry that does not hold the reader's page looks the same on every page. */
  private final Map<NavigationEntry, Map<String, Object>> shared = new HashMap<>();

  Sidebar(NavigationEntry top, Map<String, Object> settings, boolean expand, AllPages allPages) {
    this.top = top;
    this.allPages = allPages;
    small = top.bytes <= BYTES_OF_SMALL_TREE;
    whole = small && !Loose.flag(settings.get("prune"), false);
    this.expand = whole && Loose.flag(settings.get("expand"), expand);
    sections = small && Loose.flag(settings.get("sections"), false);
  }

  /**
   * {@code way} leads from the top of the whole tree to the reader's page, or as near as it can.
   */
  List<Map<String, Object>> items(List<NavigationEntry> way, @Nullable NavigationEntry current) {
    return list(top, way, current);
  }

  /** Returns the entries of a list that are shown: all, or those around the reader's. */
  static List<NavigationEntry> around(NavigationEntry parent, List<NavigationEntry> way) {
    int step = way.indexOf(parent) + 1;
    int centre = step < way.size() && way.get(step).parent == parent ? way.get(step).index : 0;
    int length = 2 * NEIGHBOURS + 1;
    int from = Math.max(0, Math.min(centre - NEIGHBOURS, parent.children.size() - length));
    return parent.children.subList(from, from + length);
  }

  private List<Map<String, Object>> list(
      NavigationEntry parent, List<NavigationEntry> way, @Nullable NavigationEntry current) {
    boolean cut =
        parent.children.size() > (small ? LONGEST_LIST_OF_SMALL_TREE : LONGEST_LIST)
            && allPages.canList(parent);
    List<NavigationEntry> shown = cut ? around(parent, way) : parent.children;
    List<Map<String, Object>> items = new ArrayList<>(shown.size() + 1);
    for (NavigationEntry entry : shown) {
      items.add(way.contains(entry) ? active(entry, way, current) : inactive(entry));
    }
    if (cut) {
      items.add(allPages.rest(parent));
    }
    return items;
  }

  private Map<String, Object> active(
      NavigationEntry entry, List<NavigationEntry> way, @Nullable NavigationEntry current) {
    Map<String, Object> item = entry.describe(true, entry == current);
    if (!entry.children.isEmpty()) {
      item.put("children", list(entry, way, current));
      item.put("fixed", isFixed(entry));
    }
    return item;
  }

  private Map<String, Object> inactive(NavigationEntry entry) {
    if (entry.children.isEmpty()) {
      return entry.link();
    }
    Map<String, Object> item = shared.get(entry);
    if (item == null) {
      // The engine looks through any other map for values to convert, again for each page.
      item = FrontMatter.of(section(entry));
      shared.put(entry, item);
    }
    return item;
  }

  private Map<String, Object> section(NavigationEntry entry) {
    Map<String, Object> item = entry.describe();
    NavigationEntry landing = entry.landing;
    boolean open = expand || isFixed(entry);
    boolean onlyHere =
        landing == null && (small || entry.bytes <= BYTES_OF_SMALL_SECTION || !allPages.exists());
    if (open || whole || onlyHere) {
      List<Map<String, Object>> below = list(entry, List.of(), null);
      item.put(open ? "children" : "folded", below);
      item.put("fixed", isFixed(entry));
      if (onlyHere) {
        // A template that knows nothing of folding would else show only the first link.
        item.put("children", below);
      }
    } else {
      item.put("href", landing == null ? allPages.href(entry) : landing.href);
      if (!small && allPages.exists()) {
        item.put("all", allPages.href(entry));
      }
    }
    return item;
  }

  private boolean isFixed(NavigationEntry entry) {
    return sections && entry.parent == top;
  }
}
