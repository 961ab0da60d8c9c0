package dev.frontis.plugins.mkdocs.config;

import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads {@code pages} as MkDocs did before 0.13: lists of a path, any section, and a title. */
final class OldPages {
  private OldPages() {}

  static List<?> asNav(List<?> pages) {
    List<Object> nav = new ArrayList<>();
    String section = "";
    List<Object> children = new ArrayList<>();
    for (Object page : pages) {
      List<String> parts = page instanceof List<?> ? Loose.texts(page) : List.of();
      if (parts.size() > 2) {
        if (!parts.get(1).equals(section)) {
          section = parts.get(1);
          children = new ArrayList<>();
          nav.add(Map.of(section, children));
        }
        children.add(Map.of(parts.get(2), parts.get(0)));
      } else if (!parts.contains("**HIDDEN**")) {
        section = "";
        nav.add(parts.size() == 2 ? Map.of(parts.get(1), parts.get(0)) : page);
      }
    }
    return nav.equals(pages) ? pages : nav;
  }
}
