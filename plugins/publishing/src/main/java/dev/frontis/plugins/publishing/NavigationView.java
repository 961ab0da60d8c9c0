package dev.frontis.plugins.publishing;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Cuts out of the tree what one page shows, which stays small however large the site is. */
final class NavigationView {
  /** A longer list is cut down to the entries around the reader's. */
  static final int LONGEST_LIST = 40;

  /** A tree with more entries opens only along the way to the reader's page. */
  private static final int LARGEST_OPEN_TREE = 50;

  private static final int NEIGHBOURS = 3;

  private final NavigationEntry root;
  private final String title;
  private final boolean inHeader;
  private final UnaryOperator<String> keys;
  private final Map<String, NavigationEntry> byKey = new HashMap<>();
  private int size;
  private @Nullable NavigationEntry last;

  /** With {@code inHeader}, the top level is the menu, and the sidebar shows one section. */
  NavigationView(NavigationEntry root, String title, boolean inHeader, UnaryOperator<String> keys) {
    this.keys = keys;
    this.root = root;
    this.title = title;
    this.inHeader = inHeader;
    chain(root);
  }

  private void chain(NavigationEntry entry) {
    size++;
    if (inHeader && entry.parent == root) {
      last = null;
    }
    if (entry.page != null) {
      String key = keys.apply(entry.page.url());
      // The home page may be listed again below the root, and that entry is the one to mark.
      if (byKey.getOrDefault(key, root) == root) {
        byKey.put(key, entry);
        if (last != null && (last != root || !key.isEmpty())) {
          entry.previous = last;
          last.next = entry;
        }
        last = entry;
      }
    }
    for (NavigationEntry child : entry.children) {
      chain(child);
    }
  }

  /** Returns the {@code navigation} variable of a page. */
  Map<String, Object> of(Resource page) {
    String key = keys.apply(page.url());
    NavigationEntry current = byKey.get(key);
    // A page that is not listed, such as a list's second page, belongs where its URL puts it.
    NavigationEntry nearest = current;
    while (nearest == null) {
      key = Names.folder(key);
      nearest = key.isEmpty() ? root : byKey.get(key);
    }
    List<NavigationEntry> way = new ArrayList<>(4);
    for (NavigationEntry at = nearest; at.parent != null; at = at.parent) {
      way.add(0, at);
    }
    Map<String, Object> view = new HashMap<>();
    view.put("title", title);
    if (inHeader) {
      view.put("menu", list(root, way, current, false));
    }
    NavigationEntry top = !inHeader ? root : way.isEmpty() || current == null ? null : way.get(0);
    if (top != null && !top.children.isEmpty()) {
      view.put("sidebar", list(top, way, current, true));
      if (inHeader) {
        view.put("section", item(top, way, current, false));
      }
    }
    if (current != null) {
      addSurroundings(view, current, way);
    }
    return view;
  }

  private static void addSurroundings(
      Map<String, Object> view, NavigationEntry current, List<NavigationEntry> way) {
    if (way.size() > 1) {
      view.put("trail", links(way.subList(0, way.size() - 1)));
    }
    if (current.previous != null) {
      view.put("previous", current.previous.link());
    }
    if (current.next != null) {
      view.put("next", current.next.link());
    }
    if (!current.children.isEmpty()) {
      view.put("children", children(current));
      view.put("crowded", isCrowded(current));
    }
  }

  /** Only these entries hold their pages, since only a listing shows more than a link. */
  private static List<Map<String, Object>> children(NavigationEntry parent) {
    List<Map<String, Object>> children = new ArrayList<>(parent.children.size());
    for (NavigationEntry child : parent.children) {
      Map<String, Object> item = child.describe();
      if (child.page != null) {
        item.put("page", child.page);
      }
      children.add(item);
    }
    return children;
  }

  private List<Map<String, Object>> list(
      NavigationEntry parent,
      List<NavigationEntry> way,
      @Nullable NavigationEntry current,
      boolean nested) {
    List<NavigationEntry> shown = parent.children;
    if (isCrowded(parent)) {
      int step = way.indexOf(parent) + 1;
      int centre = step < way.size() && way.get(step).parent == parent ? way.get(step).index : 0;
      int length = 2 * NEIGHBOURS + 1;
      int from = Math.max(0, Math.min(centre - NEIGHBOURS, shown.size() - length));
      shown = shown.subList(from, from + length);
    }
    List<Map<String, Object>> items = new ArrayList<>(shown.size() + 1);
    for (NavigationEntry entry : shown) {
      items.add(item(entry, way, current, nested));
    }
    if (isCrowded(parent)) {
      Map<String, Object> rest = parent.describe();
      rest.put("rest", true);
      items.add(rest);
    }
    return items;
  }

  private Map<String, Object> item(
      NavigationEntry entry,
      List<NavigationEntry> way,
      @Nullable NavigationEntry current,
      boolean nested) {
    boolean active = way.contains(entry);
    boolean open = nested && !entry.children.isEmpty() && (active || size <= LARGEST_OPEN_TREE);
    if (!active && !open) {
      return entry.link();
    }
    Map<String, Object> item = entry.describe();
    item.put("active", active);
    item.put("current", entry == current);
    if (open) {
      item.put("children", list(entry, way, current, true));
    }
    return item;
  }

  /** Only a list whose own page can show all of it may be cut. */
  private static boolean isCrowded(NavigationEntry entry) {
    return entry.children.size() > LONGEST_LIST && entry.page != null;
  }

  private static List<Map<String, Object>> links(List<NavigationEntry> entries) {
    List<Map<String, Object>> links = new ArrayList<>(entries.size());
    for (NavigationEntry entry : entries) {
      links.add(entry.link());
    }
    return links;
  }
}
