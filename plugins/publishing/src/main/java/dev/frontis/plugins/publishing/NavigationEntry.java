package dev.frontis.plugins.publishing;

import dev.frontis.api.site.Resource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A page, a group of pages or an outside link in the navigation tree. Built by one thread. */
final class NavigationEntry {
  final List<NavigationEntry> children = new ArrayList<>();
  String title;

  /** The address with the base path; "" for a group that has no page. */
  String href = "";

  @Nullable Resource page;
  @Nullable NavigationEntry parent;
  @Nullable NavigationEntry previous;
  @Nullable NavigationEntry next;

  /** The place among the parent's children. */
  int index;

  /** Whether its page marks this entry as the current one; a page may be listed more than once. */
  boolean ownsPage;

  /** The first entry at or below this one whose page shows this one open. */
  @Nullable NavigationEntry landing;

  /** About how much HTML the entry and all below it take. */
  int bytes;

  private @Nullable Map<String, Object> link;
  private @Nullable String place;

  NavigationEntry(String title) {
    this.title = title;
  }

  void add(NavigationEntry child) {
    child.parent = this;
    child.index = children.size();
    children.add(child);
  }

  /** Returns the titles from the top level down to this entry; "" for the root. */
  String place() {
    if (place == null) {
      String above = parent == null ? "" : parent.place();
      place = parent == null ? "" : above.isEmpty() ? title : above + " › " + title;
    }
    return place;
  }

  /** Returns the entry as templates see it, closed; every page that shows it so shares one map. */
  Map<String, Object> link() {
    if (link == null) {
      link = Collections.unmodifiableMap(describe());
    }
    return link;
  }

  Map<String, Object> describe(boolean active, boolean current) {
    Map<String, Object> map = describe();
    map.put("active", active);
    map.put("current", current);
    return map;
  }

  Map<String, Object> describe() {
    Map<String, Object> map = new HashMap<>(8);
    map.put("title", title);
    // A group with no page of its own opens at its first.
    NavigationEntry first = this;
    while (first.href.isEmpty() && !first.children.isEmpty()) {
      first = first.children.get(0);
    }
    if (!first.href.isEmpty()) {
      map.put("href", first.href);
    }
    if (!children.isEmpty()) {
      map.put("count", (long) children.size());
      map.put("heading", href.isEmpty());
    }
    if (page != null && page.data().get("description") instanceof String description) {
      map.put("description", description);
    }
    return map;
  }
}
