package dev.frontis.plugins.publishing;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Cuts out of the tree what one page shows, which stays small however large the site is. */
final class NavigationView {
  /** Unless the site says otherwise, a tree with more entries starts with its sections folded. */
  private static final int LARGEST_OPEN_TREE = 50;

  private static final int BYTES_OF_MARKUP = 25;

  private final NavigationEntry root;
  private final String title;
  private final boolean inHeader;
  private final boolean tabs;
  private final Map<String, Object> settings;
  private final SiteFacts site;
  private final AllPages allPages;
  private final Map<String, NavigationEntry> byKey = new HashMap<>();
  private final Map<NavigationEntry, Sidebar> sidebars = new HashMap<>();
  private int size;
  private @Nullable NavigationEntry last;

  /** With {@code inHeader}, the top level is the menu, and the sidebar shows one section. */
  NavigationView(
      NavigationEntry root,
      String title,
      boolean inHeader,
      Map<String, Object> settings,
      SiteFacts site,
      AllPages allPages) {
    this.root = root;
    this.title = title;
    this.inHeader = inHeader;
    tabs = Loose.flag(settings.get("tabs"), false);
    this.settings = settings;
    this.site = site;
    this.allPages = allPages;
    chain(root);
    measure(root);
  }

  private void measure(NavigationEntry entry) {
    Resource page = entry.page;
    entry.ownsPage = page != null && byKey.get(site.key(page.url())) == entry;
    entry.landing = page != null && entry.ownsPage && hasLayout(page) ? entry : null;
    entry.bytes = entry.title.length() + entry.href.length() + BYTES_OF_MARKUP;
    for (NavigationEntry child : entry.children) {
      measure(child);
      entry.bytes += child.bytes;
      entry.landing = entry.landing == null ? child.landing : entry.landing;
    }
  }

  /** A page that stands alone shows no navigation, and so leads nowhere. */
  private static boolean hasLayout(Resource page) {
    if (!page.data().containsKey("layout")) {
      return !page.path().endsWith(".html");
    }
    return page.data().get("layout") instanceof String layout && !layout.equals("none");
  }

  private void chain(NavigationEntry entry) {
    size++;
    // Tabs divide one manual, which is read from one into the next.
    if (inHeader && !tabs && entry.parent == root) {
      last = null;
    }
    if (entry.page != null) {
      String key = site.key(entry.page.url());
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
    String key = site.key(page.url());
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
    NavigationEntry holder = nearest == current ? nearest.parent : nearest;
    view.put("place", holder == null ? "" : holder.place());
    if (inHeader) {
      view.put("menu", menu(way, current));
      view.put("tabs", tabs && !root.children.isEmpty());
    }
    // Under tabs, even a page that is not listed has the sidebar of its tab.
    boolean hasSection = !way.isEmpty() && (current != null || tabs);
    NavigationEntry top = !inHeader ? root : hasSection ? way.get(0) : null;
    if (top != null && !top.children.isEmpty()) {
      view.put("sidebar", sidebar(top).items(way, current));
      if (inHeader) {
        view.put("section", top.describe(true, top == current));
      }
    }
    Object hidden = page.data().get("hide");
    List<String> hide = hidden == null ? List.of() : Loose.texts(hidden);
    if (hide.contains("navigation") || "landing".equals(page.data().get("layout"))) {
      view.put("drawer", true);
    }
    if (current != null) {
      addSurroundings(view, current, way, hide);
    }
    if (page == allPages.page()) {
      view.remove("sidebar");
      view.put("tree", AllPages.items(root));
    }
    return view;
  }

  private Sidebar sidebar(NavigationEntry top) {
    Sidebar sidebar = sidebars.get(top);
    if (sidebar == null) {
      sidebar = new Sidebar(top, settings, size <= LARGEST_OPEN_TREE, allPages);
      sidebars.put(top, sidebar);
    }
    return sidebar;
  }

  private void addSurroundings(
      Map<String, Object> view,
      NavigationEntry current,
      List<NavigationEntry> way,
      List<String> hide) {
    if (way.size() > 1 && shows("path", hide)) {
      view.put("trail", links(way.subList(0, way.size() - 1)));
    }
    if (current.previous != null && shows("footer", hide)) {
      view.put("previous", current.previous.link());
    }
    if (current.next != null && shows("footer", hide)) {
      view.put("next", current.next.link());
    }
    if (!current.children.isEmpty()) {
      view.put("children", children(current));
      view.put("crowded", current.children.size() > Sidebar.LONGEST_LIST);
    }
  }

  private boolean shows(String part, List<String> hide) {
    return Loose.flag(settings.get(part), true) && !hide.contains(part);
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

  private List<Map<String, Object>> menu(
      List<NavigationEntry> way, @Nullable NavigationEntry current) {
    boolean cut = root.children.size() > Sidebar.LONGEST_LIST && allPages.canList(root);
    List<Map<String, Object>> items = new ArrayList<>();
    for (NavigationEntry entry : cut ? Sidebar.around(root, way) : root.children) {
      boolean active = way.contains(entry);
      if (!active && (entry.children.isEmpty() || entry.landing == entry)) {
        items.add(entry.link());
        continue;
      }
      Map<String, Object> item = entry.describe(active, entry == current);
      // Only a page within a section shows the rest of it.
      if (entry.landing != null) {
        item.put("href", entry.landing.href);
      } else if (!entry.children.isEmpty() && allPages.exists()) {
        item.put("href", allPages.href(entry));
      }
      items.add(item);
    }
    if (cut) {
      Map<String, Object> rest = allPages.rest(root);
      if (allPages.exists()) {
        rest.put("href", allPages.href(root));
      }
      items.add(rest);
    }
    return items;
  }

  private static List<Map<String, Object>> links(List<NavigationEntry> entries) {
    List<Map<String, Object>> links = new ArrayList<>(entries.size());
    for (NavigationEntry entry : entries) {
      links.add(entry.link());
    }
    return links;
  }
}
