package dev.frontis.plugins.mkdocs.nav;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import dev.frontis.plugins.mkdocs.pages.YamlFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Arranges the navigation by the {@code .pages} file of each folder, as awesome-pages does. */
final class AwesomePages {
  private final Options options;
  private final NavPages pages;
  private final Map<String, YamlFile> files = new HashMap<>();

  AwesomePages(Options options, NavPages pages) {
    this.options = options;
    this.pages = pages;
  }

  List<NavItem> arrange(List<NavItem> given) {
    Options config = new Options(FrontMatter.empty(), pages.context()::atSetting);
    List<Rest> rests = Rest.in(given, config);
    List<NavItem> items = given;
    if (!rests.isEmpty()) {
      Set<String> left = new LinkedHashSet<>(pages.shown());
      remove(given, left);
      items = withRest(given, rests, left);
    }
    return children(items, options.flag("collapse_single_pages", false), commonFolder(items));
  }

  private static void remove(List<NavItem> items, Set<String> names) {
    for (NavItem item : items) {
      names.remove(NavEntries.nameOf(item));
      remove(item.children(), names);
    }
  }

  /** In {@code mkdocs.yml}, a rest entry takes pages from all folders, by their whole paths. */
  private static List<NavItem> withRest(List<NavItem> items, List<Rest> rests, Set<String> left) {
    List<NavItem> all = new ArrayList<>();
    for (NavItem item : items) {
      if (!Rest.is(item)) {
        all.add(item.withChildren(withRest(item.children(), rests, left)));
        continue;
      }
      List<String> taken = new ArrayList<>();
      boolean flat = false;
      for (String name : left) {
        Rest rest = Rest.taking(name, rests);
        if (rest != null && rest.written().equals(item.target())) {
          taken.add(name);
          flat = rest.flat();
        }
      }
      all.addAll(
          flat
              ? taken.stream().map(name -> NavItem.link("", name)).toList()
              : NavItem.ofFolders(taken));
    }
    return all;
  }

  private List<NavItem> children(List<NavItem> given, boolean collapses, @Nullable String folder) {
    YamlFile file = file(folder);
    List<NavItem> items = new ArrayList<>(given);
    sort(items, file.options());
    String key = file.values().get("nav") != null ? "nav" : "arrange";
    Object written = file.values().get(key);
    if (written == null) {
      return each(items, collapses);
    }
    if (!(written instanceof List<?>)) {
      throw file.options()
          .error(key, "\"" + key + "\" must be a list", "start each entry with \"- \"");
    }
    List<NavItem> wanted = new ArrayList<>(NavItem.read(written, key));
    if (key.equals("arrange") && wanted.stream().noneMatch(it -> it.target().equals("..."))) {
      wanted.add(NavItem.link("", "..."));
    }
    Folder own = new Folder(Loose.orEmpty(folder), file, items, wanted, collapses);
    return own.place(wanted);
  }

  /** The items of a folder whose file lists them. */
  private final class Folder {
    private final String path;
    private final YamlFile file;
    private final boolean collapses;
    private final Map<String, NavItem> byName = new LinkedHashMap<>();
    private final Set<String> left;
    private final List<Rest> rests;

    Folder(
        String path, YamlFile file, List<NavItem> items, List<NavItem> wanted, boolean collapses) {
      this.path = path;
      this.file = file;
      this.collapses = collapses;
      // Links, and sections that the config writes out, have no name of their own.
      items.forEach(
          item ->
              byName.put(fileName(item).isEmpty() ? "/" + byName.size() : fileName(item), item));
      left = new LinkedHashSet<>(byName.keySet());
      remove(wanted, left);
      rests = Rest.in(wanted, file.options());
    }

    List<NavItem> place(List<NavItem> wanted) {
      List<NavItem> placed = new ArrayList<>();
      for (NavItem entry : wanted) {
        NavItem item = byName.get(entry.target());
        if (Rest.is(entry)) {
          for (String name : left) {
            Rest rest = Rest.taking(name, rests);
            if (rest != null && rest.written().equals(entry.target())) {
              placed.addAll(each(List.of(Objects.requireNonNull(byName.get(name))), collapses));
            }
          }
        } else if (entry.isSection()) {
          placed.add(NavItem.section(entry.title(), place(entry.children())));
        } else if (item != null) {
          placed.addAll(
              each(
                  List.of(entry.title().isEmpty() ? item : item.withTitle(entry.title())),
                  collapses));
        } else {
          addOther(entry, placed);
        }
      }
      return placed;
    }

    /**
     * The plugin takes a path into another folder for a plain address, which then leads nowhere.
     */
    private void addOther(NavItem entry, List<NavItem> placed) {
      String target = entry.target();
      String name = Names.normalize(Names.join(path, target));
      if (pages.paths().containsKey(name) && target.contains("/")) {
        placed.add(NavItem.link(entry.title(), name));
      } else if (!Urls.isAbsolute(target) && !target.contains("/") && pages.isPassedOver(name)) {
        return;
      } else if (!entry.title().isEmpty() && !pages.isMissing(target)) {
        placed.add(NavItem.link(entry.title(), target));
      } else {
        Diagnostic missing =
            NavEntries.missing(target, List.of())
                .withHint(
                    Spelling.hint(
                        target,
                        byName.keySet(),
                        "name a page or a folder that lies beside this file"));
        pages.context().report(file.at(entry.at(), missing));
      }
    }
  }

  private List<NavItem> each(List<NavItem> items, boolean inherited) {
    List<NavItem> all = new ArrayList<>();
    for (NavItem item : items) {
      if (!item.isSection()) {
        all.add(item);
        continue;
      }
      String folder = pathOf(item);
      Options own = file(folder).options();
      if (own.flag("hide", false)) {
        continue;
      }
      boolean collapses = own.flag("collapse_single_pages", inherited);
      List<NavItem> children = children(item.children(), collapses, folder);
      boolean single =
          item.at().isEmpty() && children.size() == 1 && own.flag("collapse", collapses);
      if (!children.isEmpty()) {
        all.add(
            single
                ? children.get(0)
                : item.withTitle(own.text("title", item.title())).withChildren(children));
      }
    }
    return all;
  }

  private void sort(List<NavItem> items, Options own) {
    String order = own.choice("order", options.choice("order", "", "asc", "desc"), "asc", "desc");
    String type = own.choice("sort_type", options.choice("sort_type", "", "natural"), "natural");
    String by =
        own.choice(
            "order_by", options.choice("order_by", "", "filename", "title"), "filename", "title");
    boolean anyCase = own.flag("ignore_case", false) || options.flag("ignore_case", false);
    if (!(order + type + by).isEmpty()) {
      SortKey.sort(
          items,
          item -> {
            String name = by.equals("title") ? title(item) : fileName(item);
            name = anyCase ? name.toLowerCase(Locale.ROOT) : name;
            return type.isEmpty() ? SortKey.of(name) : SortKey.natural(name, false);
          },
          order.equals("desc"));
    }
  }

  private String title(NavItem item) {
    Resource page = pages.local().byName().get(item.target());
    if (item.isSection()) {
      return file(pathOf(item)).options().text("title", item.title());
    }
    return page == null || !item.title().isEmpty() ? item.title() : LocalPages.title(page);
  }

  private String fileName(NavItem item) {
    return Names.file(Loose.orEmpty(pathOf(item)));
  }

  /** Returns the name of a page or the folder of a section; null if it has none. */
  private @Nullable String pathOf(NavItem item) {
    if (item.isSection()) {
      return item.at().isEmpty() ? commonFolder(item.children()) : null;
    }
    return pages.paths().containsKey(item.target()) ? item.target() : null;
  }

  private @Nullable String commonFolder(List<NavItem> items) {
    Set<String> folders = new HashSet<>();
    for (NavItem item : items) {
      String path = pathOf(item);
      if (path != null) {
        folders.add(Names.folder(path));
      }
    }
    return folders.size() == 1 ? folders.iterator().next() : null;
  }

  private YamlFile file(@Nullable String folder) {
    return folder == null
        ? YamlFile.NONE
        : files.computeIfAbsent(
            Names.join(folder, options.text("filename", ".pages")),
            path -> YamlFile.of(pages.local().read(path), pages.context()));
  }
}
