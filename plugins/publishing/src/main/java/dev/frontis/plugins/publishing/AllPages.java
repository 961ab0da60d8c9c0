package dev.frontis.plugins.publishing;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The page that lists the whole tree. It is made only if a sidebar or a menu links to it. */
final class AllPages {
  private final List<Resource> resources;
  private final SiteFacts site;
  private final String layout;
  private @Nullable Resource page;
  private String href = "";

  /** With "" for {@code layout}, the theme has no such page. */
  AllPages(List<Resource> resources, SiteFacts site, String layout) {
    this.resources = resources;
    this.site = site;
    this.layout = layout;
  }

  boolean exists() {
    return !layout.isEmpty();
  }

  /** Returns whether some page shows all children of an entry, so that a sidebar need not. */
  boolean canList(NavigationEntry entry) {
    return exists() || entry.ownsPage;
  }

  /** Returns the item that ends a shortened list. */
  Map<String, Object> rest(NavigationEntry parent) {
    Map<String, Object> rest = parent.describe();
    rest.put("rest", true);
    if (exists()) {
      rest.put("all", href(parent));
      if (!parent.ownsPage) {
        rest.put("href", href);
      }
    }
    return rest;
  }

  /** Returns the address of an entry's place on this page. */
  String href(NavigationEntry entry) {
    if (page == null) {
      page = make();
      href = site.relative(page.url());
    }
    return href + "#" + id(entry);
  }

  /** Returns the page, if anything has linked to it. */
  @Nullable Resource page() {
    return page;
  }

  /** Returns all entries below one, at any depth. */
  static List<Map<String, Object>> items(NavigationEntry parent) {
    List<Map<String, Object>> items = new ArrayList<>(parent.children.size());
    for (NavigationEntry entry : parent.children) {
      if (entry.children.isEmpty()) {
        items.add(entry.link());
      } else {
        Map<String, Object> item = entry.describe();
        item.put("id", id(entry));
        item.put("children", items(entry));
        items.add(item);
      }
    }
    return items;
  }

  private static String id(NavigationEntry entry) {
    return entry.parent == null ? "children" : id(entry.parent) + "-" + (entry.index + 1);
  }

  private Resource make() {
    Set<String> taken = new HashSet<>();
    for (Resource resource : resources) {
      if (resource.url().contains("/all-pages")) {
        taken.add(site.key(resource.url()));
      }
    }
    String key = "/all-pages";
    for (int number = 2; taken.contains(key); number++) {
      key = "/all-pages-" + number;
    }
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("title", Loose.text(site.word("sidebar"), "Contents"));
    data.put("layout", layout);
    data.put("search", false);
    data.put("sitemap", false);
    String path = key.substring(1) + ".html";
    Resource made = Resource.of(path, site.prefix() + "/" + path);
    if (!site.locale().isEmpty()) {
      data.put("locale", site.locale());
      made = made.withLocale(site.locale(), path);
    }
    return made.withData(FrontMatter.of(data));
  }
}
