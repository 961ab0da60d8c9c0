package dev.frontis.engine.internal.render.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The pages of a site in several languages, by locale and by what translations share. */
final class Translations {
  private final Map<String, List<PageView>> byKey = new HashMap<>();
  private final Map<PageView, PageView> next = new HashMap<>();
  private final Map<PageView, PageView> previous = new HashMap<>();

  Translations(Views views, List<PageView> pages) {
    for (PageView page : pages) {
      if (!page.resource.locale().isEmpty() && page.resource.isListed()) {
        byKey.computeIfAbsent(page.resource.translationKey(), key -> new ArrayList<>()).add(page);
      }
    }
    List<String> order = views.settings.config().texts("available_locales");
    for (List<PageView> group : byKey.values()) {
      group.sort(Comparator.comparingInt(page -> order.indexOf(page.resource.locale())));
    }
    for (String label : views.settings.collections().keySet()) {
      Map<String, PageView> last = new HashMap<>();
      for (PageView page : views.members(label)) {
        PageView before = last.put(page.resource.locale(), page);
        if (before != null) {
          next.put(before, page);
          previous.put(page, before);
        }
      }
    }
  }

  /** Returns a page and its translations, in the order of the site's locales. */
  List<PageView> of(PageView page) {
    return byKey.getOrDefault(page.resource.translationKey(), List.of(page));
  }

  /** Returns the member of a page's collection and locale that is one step on or back. */
  @Nullable PageView neighbour(PageView page, int step) {
    return (step > 0 ? next : previous).get(page);
  }
}
