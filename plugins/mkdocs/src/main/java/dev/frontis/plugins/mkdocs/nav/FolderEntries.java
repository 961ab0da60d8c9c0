package dev.frontis.plugins.mkdocs.nav;

import dev.frontis.api.text.Names;
import dev.frontis.plugins.mkdocs.config.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Lets an entry of {@code nav} name a folder, as mkdocs-include-dir-to-nav does. */
record FolderEntries(Options options) implements NavStep {
  @Override
  public List<NavItem> arrange(List<NavItem> items, NavPages pages) {
    List<NavItem> all = new ArrayList<>();
    for (NavItem item : items) {
      String folder = NavEntries.nameOf(item);
      if (item.isSection()
          || folder.isEmpty()
          || pages.paths().containsKey(folder)
          || item.target().startsWith("/")
          || !pages.isPassedOver(folder)) {
        all.add(item.withChildren(arrange(item.children(), pages)));
      } else {
        all.add(NavItem.section(item.title(), contents(folder, pages)));
      }
    }
    return all;
  }

  private List<NavItem> contents(String folder, NavPages pages) {
    Pattern chosen = options.pattern("file_pattern", options.text("file_pattern", ".*\\.md$"));
    TreeSet<String> files = new TreeSet<>();
    TreeSet<String> folders = new TreeSet<>();
    for (String name : pages.local().byName().keySet()) {
      if (Names.isWithin(name, folder)) {
        int slash = name.indexOf('/', folder.length() + 1);
        if (slash >= 0) {
          folders.add(name.substring(0, slash));
        } else if (chosen.matcher(Names.file(name)).lookingAt()) {
          files.add(name);
        }
      }
    }
    List<NavItem> items = new ArrayList<>();
    for (String name : options.flag("reverse_sort_file", false) ? files.descendingSet() : files) {
      items.add(
          NavItem.link(options.flag("file_name_as_title", true) ? "" : Names.stem(name), name));
    }
    if (options.flag("recurse", true)) {
      for (String name :
          options.flag("reverse_sort_directory", false) ? folders.descendingSet() : folders) {
        items.add(
            NavItem.section(
                options.flag("flat", false) ? "" : Names.file(name), contents(name, pages)));
      }
    }
    return items;
  }
}
