package dev.frontis.plugins.publishing;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Arranges a site's pages by their URLs, which follow its folders unless it says otherwise. */
final class FolderTree {
  private final Map<String, NavigationEntry> byKey = new LinkedHashMap<>();
  private final Map<String, Integer> placeInCollection = new HashMap<>();
  private final SiteFacts site;
  private final NavigationEntry root = new NavigationEntry("Home");

  /** The index pages that were made for folders without one. */
  final List<Resource> listings = new ArrayList<>();

  /** Arranges the pages; a folder with no index gets one in {@code listingLayout}, unless "". */
  FolderTree(List<Resource> resources, SiteFacts site, String listingLayout) {
    this.site = site;
    byKey.put("", root);
    Set<String> hidden = new HashSet<>();
    List<Resource> pages = new ArrayList<>();
    for (Resource resource : resources) {
      if (Pages.isDestination(resource) && !resource.collection().equals("posts")) {
        String key = site.key(resource.url());
        if (Loose.isFalse(resource.data().get("nav")) && !key.isEmpty()) {
          hidden.add(key);
        }
        pages.add(resource);
      }
    }
    for (Resource page : pages) {
      String key = site.key(page.url());
      if (!isWithin(key, hidden)) {
        fill(entry(key), page, site);
        if (!page.collection().equals("pages")) {
          placeInCollection.put(page.url(), placeInCollection.size());
        }
      }
    }
    for (Map.Entry<String, NavigationEntry> folder : byKey.entrySet()) {
      if (folder.getValue().page == null && !listingLayout.isEmpty()) {
        Resource listing = listing(folder.getKey(), listingLayout);
        listings.add(listing);
        fill(folder.getValue(), listing, site);
      }
    }
    for (NavigationEntry entry : byKey.values()) {
      sortChildren(entry);
    }
  }

  NavigationEntry root() {
    return root;
  }

  @Nullable NavigationEntry find(String url) {
    return byKey.get(site.key(url));
  }

  private static boolean isWithin(String key, Set<String> folders) {
    return !folders.isEmpty()
        && !key.isEmpty()
        && (folders.contains(key) || isWithin(Names.folder(key), folders));
  }

  private NavigationEntry entry(String key) {
    NavigationEntry entry = byKey.get(key);
    if (entry == null) {
      entry = new NavigationEntry("");
      entry(Names.folder(key)).add(entry);
      byKey.put(key, entry);
      entry.title = Pages.words(key);
    }
    return entry;
  }

  private static void fill(NavigationEntry entry, Resource page, SiteFacts site) {
    entry.page = page;
    entry.href = site.relative(page.url());
    entry.title =
        Loose.orEmpty(
            Loose.first(page.data().get("nav_title"), page.data().get("title"), entry.title));
  }

  private Resource listing(String key, String layout) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("title", Pages.words(key));
    data.put("layout", layout);
    data.put("listing", true);
    data.put("search", false);
    data.put("fallback", true);
    String path = (key + "/index.html").substring(1);
    Resource listing = Resource.of(path, site.prefix() + key + "/");
    if (!site.locale().isEmpty()) {
      data.put("locale", site.locale());
      listing = listing.withLocale(site.locale(), path);
    }
    return listing.withData(FrontMatter.of(data));
  }

  private void sortChildren(NavigationEntry entry) {
    List<Rank> ranks = new ArrayList<>(entry.children.size());
    for (NavigationEntry child : entry.children) {
      Resource page = child.page;
      Object order = page == null ? null : page.data().get("order");
      ranks.add(
          new Rank(
              child,
              order instanceof Number number ? number.doubleValue() : Double.POSITIVE_INFINITY,
              page == null ? -1 : placeInCollection.getOrDefault(page.url(), -1),
              sortable(page == null ? child.title : Names.file(site.key(page.url())))));
    }
    Collections.sort(ranks);
    entry.children.clear();
    for (Rank rank : ranks) {
      entry.add(rank.entry);
    }
  }

  /** Puts its length, less leading zeros, before each number, so that 01, 2 and 10 are in order. */
  private static String sortable(String name) {
    StringBuilder out = new StringBuilder(name.length() + 2);
    for (int at = 0; at < name.length(); ) {
      int end = at;
      while (end < name.length() && Character.isDigit(name.charAt(end))) {
        end++;
      }
      if (end == at) {
        out.append(Character.toLowerCase(name.charAt(at++)));
      } else {
        while (at < end - 1 && name.charAt(at) == '0') {
          at++;
        }
        out.append('0').append((char) (end - at)).append(name, at, end);
        at = end;
      }
    }
    return out.toString();
  }

  private record Rank(NavigationEntry entry, double order, int place, String name)
      implements Comparable<Rank> {
    @Override
    public int compareTo(Rank other) {
      if (order != other.order) {
        return Double.compare(order, other.order);
      }
      return place != other.place
          ? Integer.compare(place, other.place)
          : name.compareTo(other.name);
    }
  }
}
