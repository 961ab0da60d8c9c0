package dev.frontis.plugins.mkdocs.nav;

import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.plugins.mkdocs.pages.PagePaths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A page, a link or a section of the navigation.
 *
 * @param title "" for a page that goes by its own
 * @param target a page's path or any address; "" for a section
 * @param at the dotted key at which {@code mkdocs.yml} lists it, or "" if it does not
 */
public record NavItem(String title, String target, List<NavItem> children, String at) {
  public static NavItem link(String title, String target) {
    return new NavItem(title, target, List.of(), "");
  }

  public static NavItem section(String title, List<NavItem> children) {
    return new NavItem(title, "", children, "");
  }

  public boolean isSection() {
    return target.isEmpty();
  }

  public NavItem withTitle(String title) {
    return new NavItem(title, target, children, at);
  }

  public NavItem withChildren(List<NavItem> children) {
    return new NavItem(title, target, children, at);
  }

  /** Reads the value of {@code nav}, which stands at the dotted key {@code at}. */
  public static List<NavItem> read(@Nullable Object written, String at) {
    List<NavItem> read = new ArrayList<>();
    List<Object> items = Loose.items(written);
    for (int i = 0; i < items.size(); i++) {
      String here = written instanceof List<?> ? at + "." + i : at;
      Map<String, Object> named =
          items.get(i) instanceof Map<?, ?> ? Loose.map(items.get(i)) : Map.of("", items.get(i));
      for (Map.Entry<String, Object> item : named.entrySet()) {
        String title = item.getKey();
        Object value = item.getValue();
        if (value instanceof List<?> || value instanceof Map<?, ?>) {
          // A title with a dot in it cannot be part of a key.
          String below = title.isEmpty() || title.contains(".") ? here : here + "." + title;
          read.add(new NavItem(title, "", read(value, below), here));
        } else {
          // An entry with no target is no section, and "." is the path of no page.
          String target = Loose.text(value, "");
          read.add(new NavItem(title, target.isEmpty() ? "." : target, List.of(), here));
        }
      }
    }
    return read;
  }

  /** Returns the navigation of a project that writes none: its pages in their folders. */
  public static List<NavItem> ofFolders(Collection<String> paths) {
    return folder("", paths);
  }

  private static List<NavItem> folder(String folder, Collection<String> paths) {
    Set<String> own = new TreeSet<>();
    Map<String, List<String>> below = new TreeMap<>();
    for (String path : paths) {
      int slash = path.indexOf('/', folder.isEmpty() ? 0 : folder.length() + 1);
      if (slash < 0) {
        own.add(path);
      } else {
        below.computeIfAbsent(path.substring(0, slash), name -> new ArrayList<>()).add(path);
      }
    }
    List<NavItem> items = new ArrayList<>();
    int indexes = 0;
    for (String path : own) {
      items.add(PagePaths.isIndex(path) ? indexes++ : items.size(), link("", path));
    }
    for (Map.Entry<String, List<String>> inner : below.entrySet()) {
      String title = PagePaths.words(Names.file(inner.getKey()));
      items.add(section(title, folder(inner.getKey(), inner.getValue())));
    }
    return items;
  }
}
