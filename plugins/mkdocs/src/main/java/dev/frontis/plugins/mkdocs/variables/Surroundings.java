package dev.frontis.plugins.mkdocs.variables;

import dev.frontis.api.site.Context;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.mkdocs.jinja.Listing;
import dev.frontis.plugins.mkdocs.theme.PagePlaces;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The navigation and each page's place in it, as MkDocs gives them to a theme's templates. */
public final class Surroundings implements PagePlaces {
  private final List<Object> pages = new ArrayList<>();
  private final Map<String, Map<String, @Nullable Object>> places = new HashMap<>();
  private @Nullable Object nav;
  private int placed;

  @Override
  public synchronized Object nav(Context context) {
    if (nav == null) {
      pages.clear();
      List<Object> top = new Variables(context).tree(pages, context);
      place(top, List.of());
      Object home = Map.of("url", "");
      for (Object page : pages) {
        home = Loose.flag(Loose.map(page).get("is_homepage"), false) ? page : home;
      }
      nav = new Listing(top, Map.of("items", top, "pages", pages, "homepage", home));
    }
    return nav;
  }

  @Override
  public synchronized Map<String, @Nullable Object> of(String path, Context context) {
    nav(context);
    return places.getOrDefault(path, attributes(null, null, List.of()));
  }

  private void place(List<?> items, List<Object> ancestors) {
    for (Object each : items) {
      Map<String, Object> item = Loose.map(each);
      if (item.get("children") instanceof List<?> children) {
        List<Object> above = new ArrayList<>(ancestors);
        above.add(0, item);
        place(children, above);
      } else if (Loose.map(item.get("file")).get("src_uri") instanceof String path) {
        Object previous = placed == 0 ? null : pages.get(placed - 1);
        placed++;
        Object next = placed == pages.size() ? null : pages.get(placed);
        places.put(path, attributes(previous, next, ancestors));
      }
    }
  }

  private static Map<String, @Nullable Object> attributes(
      @Nullable Object previous, @Nullable Object next, List<Object> ancestors) {
    Map<String, @Nullable Object> place = new HashMap<>();
    place.put("previous_page", previous);
    place.put("next_page", next);
    place.put("parent", ancestors.isEmpty() ? null : ancestors.get(0));
    place.put("ancestors", ancestors);
    place.put("is_top_level", ancestors.isEmpty());
    return place;
  }
}
