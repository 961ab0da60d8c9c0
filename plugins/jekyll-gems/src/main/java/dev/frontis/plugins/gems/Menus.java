package dev.frontis.plugins.gems;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The gem jekyll-menus: {@code site.menus}, from {@code _data/menus} and from the {@code menu} of
 * each page.
 */
final class Menus implements SiteHook {
  private final Map<String, List<Map<String, Object>>> menus = new LinkedHashMap<>();

  @Override
  public String name() {
    return "jekyll-menus";
  }

  @Override
  public Map<String, ?> variables(Context context) {
    Loose.map(context.data().get("menus"))
        .forEach((menu, items) -> Loose.items(items).forEach(item -> add(menu, Loose.map(item))));
    List<Resource> pagesFirst = new ArrayList<>(context.site().resources());
    pagesFirst.sort(Comparator.comparing(it -> Documents.isDocument(it, context)));
    for (Resource page : pagesFirst) {

      if (page.isListed() && !isLaterPage(page)) {
        read(page);
      }
    }
    Map<String, Object> all = new LinkedHashMap<>();
    for (String menu : menus.keySet()) {
      all.put(menu, items(menu, Set.of()));
    }
    return Map.of("menus", all);
  }

  /** Each page of a paginated list has the first one's front matter. */
  private static boolean isLaterPage(Resource page) {
    return Loose.map(page.variables().get("paginator")).get("previous_page") != null;
  }

  /** A page names a menu, a list of them, or a map from each to its entry or its identifier. */
  private void read(Resource page) {
    for (String key : List.of("menus", "menu")) {
      for (Object menu : Loose.items(page.data().get(key))) {
        if (menu instanceof String name) {
          add(name, entry(page, Map.of()));
        }
        Loose.map(menu)
            .forEach(
                (name, item) ->
                    add(
                        name,
                        entry(
                            page,
                            item instanceof String id
                                ? Map.of("identifier", id)
                                : Loose.map(item))));
      }
    }
  }

  private static Map<String, Object> entry(Resource page, Map<String, Object> written) {
    Map<String, Object> entry = new LinkedHashMap<>(written);
    entry.putIfAbsent("url", page.url());
    entry.putIfAbsent(
        "identifier",
        Names.withoutSuffix(page.path()).replaceAll("[^a-z0-9_/-]", "").replaceAll("/|-+", "_"));
    if (page.data().get("title") != null) {
      entry.putIfAbsent("title", page.data().get("title"));
    }
    return entry;
  }

  private void add(String menu, Map<String, Object> written) {
    Map<String, Object> item = new LinkedHashMap<>(written);
    item.putIfAbsent("weight", -1L);
    menus.computeIfAbsent(menu, name -> new ArrayList<>()).add(item);
  }

  /**
   * The children of an item are the menu that its identifier names, unless that would be a circle.
   */
  private List<Map<String, Object>> items(String menu, Set<String> above) {
    Set<String> path = new HashSet<>(above);
    path.add(menu);
    List<Map<String, Object>> items = new ArrayList<>();
    for (Map<String, Object> written : menus.getOrDefault(menu, List.of())) {
      Map<String, Object> item = new LinkedHashMap<>(written);
      String id = Loose.orEmpty(item.get("identifier"));
      if (menus.containsKey(id) && !path.contains(id)) {
        item.put("children", items(id, path));
      }
      items.add(item);
    }
    items.sort(
        Comparator.comparingDouble(
            item -> item.get("weight") instanceof Number weight ? weight.doubleValue() : -1));
    return items;
  }
}
