package dev.frontis.engine.internal.conventions.jekyll;

import dev.frontis.engine.internal.render.views.PageView;
import dev.frontis.engine.internal.render.views.Views;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Jekyll's {@code site.pages}: the site's, then each plugin's in the order in which the plugins are
 * loaded, then the source map of each style sheet that has been rendered so far.
 */
final class JekyllPages {
  private final Views views;
  private final List<PageView> pages = new ArrayList<>();
  private final List<PageView> maps = new ArrayList<>();
  private final List<Integer> styleSheets = new ArrayList<>();
  private final Map<Integer, List<PageView>> withMaps = new ConcurrentHashMap<>();

  JekyllPages(Views views) {
    this.views = views;
    Map<String, Integer> sources = new HashMap<>();
    for (PageView page : views.members("")) {
      Integer source = sources.get(page.resource.path());
      if (!views.isGenerated(page.index)) {
        sources.put(page.resource.path(), page.index);
      }
      if (source != null && page.resource.url().endsWith(".css.map")) {
        maps.add(page);
        styleSheets.add(source);
      } else {
        pages.add(page);
      }
    }
    List<String> loaded = List.copyOf(views.settings.features());
    pages.sort(Comparator.comparingInt(page -> loaded.indexOf(maker(page))));
  }

  /** Returns the feature that made a page; "" for the site's own, which lead. */
  private String maker(PageView page) {
    return views.isGenerated(page.index) ? page.resource.feature() : "";
  }

  List<PageView> withoutMaps() {
    return pages;
  }

  /** Returns the pages as the one that is being rendered sees them. */
  List<PageView> current() {
    int current = maps.isEmpty() ? 0 : views.bodies.current();
    int made = (int) styleSheets.stream().filter(index -> index < current).count();
    return withMaps.computeIfAbsent(
        made, count -> Stream.concat(pages.stream(), maps.stream().limit(count)).toList());
  }
}
