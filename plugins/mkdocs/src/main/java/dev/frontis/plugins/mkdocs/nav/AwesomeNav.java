package dev.frontis.plugins.mkdocs.nav;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.pages.PageMatter;
import dev.frontis.plugins.mkdocs.pages.PagePaths;
import dev.frontis.plugins.mkdocs.pages.YamlFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Makes the navigation from the {@code .nav.yml} of each folder, as awesome-nav does. */
final class AwesomeNav {
  /** An item with the path that it is sorted by. */
  private record Placed(NavItem item, String path, List<Placed> children) {
    NavItem whole() {
      return item.withChildren(children.stream().map(Placed::whole).toList());
    }
  }

  /** An entry that waits for its turn: pages choose first, then the deepest folders, then globs. */
  private record Waiting(int turn, Supplier<List<Placed>> items, List<Placed> result) {
    static final int PAGE = Integer.MIN_VALUE;
    static final int GLOB = 0;
  }

  private final Options options;
  private final NavPages pages;
  private final PageMatter matter;
  private final Map<String, Options> files = new HashMap<>();

  /** What lies in each folder; the path of a folder ends in a slash. */
  private final Map<String, Set<String>> within = new LinkedHashMap<>();

  private final Set<String> all = new LinkedHashSet<>();
  private final Set<String> taken = new HashSet<>();

  AwesomeNav(Options options, NavPages pages, PageMatter matter) {
    this.options = options;
    this.pages = pages;
    this.matter = matter;
    for (String name : pages.shown()) {
      for (String path = name; !path.isEmpty(); path = Names.folder(path)) {
        String entry = path.equals(name) ? path : path + "/";
        within.computeIfAbsent(Names.folder(path), folder -> new LinkedHashSet<>()).add(entry);
        all.add(entry);
      }
    }
  }

  List<NavItem> arrange() {
    return contents(new NavFile("", file(""), null)).stream().map(Placed::whole).toList();
  }

  private Options file(String folder) {
    return files.computeIfAbsent(
        Names.join(folder, options.text("filename", ".nav.yml")),
        path -> YamlFile.of(pages.local().read(path), pages.context()).options());
  }

  private List<Placed> contents(NavFile settings) {
    Object written = settings.own().values().get("nav");
    if (written != null && !(written instanceof List<?>)) {
      throw settings.own().error("nav", "\"nav\" must be a list", "start each entry with \"- \"");
    }
    List<Waiting> queue = new ArrayList<>();
    List<Supplier<List<Placed>>> entries = entries(Loose.items(written), "nav", settings, queue);
    if (written == null) {
      entries.add(later(Waiting.GLOB, () -> glob("@(index.md|README.md)", settings), queue));
    }
    if (written == null || settings.flag("append_unmatched")) {
      entries.add(later(Waiting.GLOB, () -> glob("*", settings), queue));
    }
    inTurn(queue);
    return joined(entries);
  }

  private static void inTurn(List<Waiting> queue) {
    queue.sort(Comparator.comparingInt(Waiting::turn));
    queue.forEach(entry -> entry.result().addAll(entry.items().get()));
  }

  private static List<Placed> joined(List<Supplier<List<Placed>>> entries) {
    List<Placed> items = new ArrayList<>();
    entries.forEach(entry -> items.addAll(entry.get()));
    return items;
  }

  /** Returns what gives the items once the queue has had its turn. */
  private static Supplier<List<Placed>> later(
      int turn, Supplier<List<Placed>> items, List<Waiting> queue) {
    Waiting waiting = new Waiting(turn, items, new ArrayList<>());
    queue.add(waiting);
    return waiting::result;
  }

  private List<Supplier<List<Placed>>> entries(
      List<Object> written, String at, NavFile settings, List<Waiting> queue) {
    List<Supplier<List<Placed>>> entries = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      entries.add(entry(written.get(i), at + "." + i, settings, queue));
    }
    return entries;
  }

  private Supplier<List<Placed>> entry(
      Object written, String at, NavFile settings, List<Waiting> queue) {
    Map<String, Object> keys = Loose.map(written);
    if (keys.containsKey("glob")) {
      Options own =
          new Options(
              FrontMatter.of(keys),
              (key, problem) -> settings.own().place().apply(at + "." + key, problem));
      NavFile local = new NavFile(settings.folder(), own, settings);
      boolean quiet = own.flag("ignore_no_matches", false);
      return later(
          Waiting.GLOB, () -> named(own.text("glob", ""), local, quiet ? "" : "glob"), queue);
    }
    if (written instanceof List<?> || (written instanceof Map<?, ?> && keys.size() != 1)) {
      throw settings
          .own()
          .error(
              at,
              "an entry must be a path, or one title with its value",
              "write it as \"- Title: page.md\"");
    }
    String title = keys.isEmpty() ? "" : keys.keySet().iterator().next();
    Object value = keys.isEmpty() ? written : keys.get(title);
    if (value instanceof List<?>) {
      List<Supplier<List<Placed>>> inner =
          entries(Loose.items(value), at + "." + title, settings, queue);
      return () ->
          List.of(new Placed(NavItem.section(title, List.of()), settings.folder(), joined(inner)));
    }
    String target = Loose.text(value, "");
    String path = Names.normalize(Names.join(settings.folder(), target));
    if (!Urls.isAbsolute(target) && !target.startsWith("/")) {
      if (Names.isWithin(settings.folder(), path)) {
        throw settings
            .own()
            .error(at, "a folder cannot list itself", "name a page or a folder within it");
      } else if (all.contains(path) || all.contains(path + "/")) {
        String found = all.contains(path) ? path : path + "/";
        return later(turn(found), () -> take(found, title, settings), queue);
      } else if (pages.paths().containsKey(path)) {
        return () -> List.of(new Placed(NavItem.link(title, path), path, List.of()));
      } else if (pages.isPassedOver(path)) {
        return List::of;
      }
    }
    return title.isEmpty() || pages.isMissing(target)
        ? later(Waiting.GLOB, () -> named(target, settings, at), queue)
        : () -> List.of(new Placed(NavItem.link(title, target), path, List.of()));
  }

  private static int turn(String path) {
    return path.endsWith("/") ? -path.split("/", -1).length : Waiting.PAGE;
  }

  /** Returns what a glob matches, and warns at the key {@code at} if that is nothing. */
  private List<Placed> named(String glob, NavFile settings, String at) {
    List<Placed> items = glob(glob, settings);
    if (items.isEmpty()
        && !at.isEmpty()
        && !options.within("logs").text("no_matches", "").equals("info")) {
      List<String> near =
          within.getOrDefault(settings.folder(), Set.of()).stream()
              .map(it -> Names.file(Names.normalize(it)))
              .toList();
      pages
          .context()
          .report(
              settings
                  .own()
                  .warning(
                      at,
                      "\"" + glob + "\" matches no page and no folder",
                      Spelling.hint(
                          glob, near, "give a path from this file's folder, or remove the entry")));
    }
    return items;
  }

  private List<Placed> glob(String glob, NavFile settings) {
    PathPattern pattern = PathPattern.of(settings.folder(), glob);
    List<PathPattern> ignored = settings.ignored();
    boolean deep = Names.normalize(glob).contains("/") || glob.contains("**");
    List<Waiting> queue = new ArrayList<>();
    List<Supplier<List<Placed>>> found = new ArrayList<>();
    for (String path : deep ? all : within.getOrDefault(settings.folder(), Set.of())) {
      if (!taken.contains(path)
          && pattern.matches(path)
          && ignored.stream().noneMatch(it -> it.matches(path))
          && !(path.endsWith("/") && file(Names.normalize(path)).flag("hide", false))) {
        found.add(later(turn(path), () -> take(path, "", settings), queue));
      }
    }
    inTurn(queue);
    List<Placed> items = joined(found);
    SortKey.sort(
        items,
        item -> key(item, settings),
        settings.sort("direction", "asc", "desc").equals("desc"));
    String sections = settings.sort("sections", "last", "first", "mixed");
    if (!sections.equals("mixed")) {
      items.sort(Comparator.comparing(it -> it.item().isSection() == sections.equals("last")));
    }
    return items;
  }

  private List<Placed> take(String found, String title, NavFile outer) {
    taken.add(found);
    if (!found.endsWith("/")) {
      return List.of(new Placed(NavItem.link(title, found), found, List.of()));
    }
    String folder = Names.normalize(found);
    for (NavFile above = outer; above != null; above = above.outer()) {
      if (above.folder().equals(folder)) {
        throw outer
            .own()
            .error(
                "nav",
                "the folder \"" + folder + "\" would hold itself",
                "name only what lies within this folder");
      }
    }
    NavFile settings = new NavFile(folder, file(folder), outer);
    List<Placed> children = contents(settings);
    if (children.isEmpty()
        || (children.size() == 1
            && settings.flag("flatten_single_child_sections")
            && (children.get(0).item().isSection()
                || all.contains(children.get(0).item().target())))) {
      return children;
    }
    String shown = title.isEmpty() ? settings.own().text("title", title(settings)) : title;
    return List.of(new Placed(NavItem.section(shown, List.of()), folder, children));
  }

  private String title(NavFile settings) {
    String name = Names.file(settings.folder());
    if (settings.flag("preserve_directory_names")) {
      return name;
    }
    String ofIndex =
        writtenTitle(
            settings.folder() + "/index.md", writtenTitle(settings.folder() + "/README.md", ""));
    return settings.flag("use_index_title") && !ofIndex.isEmpty() ? ofIndex : PagePaths.words(name);
  }

  private String writtenTitle(String name, String otherwise) {
    Resource page = pages.local().byName().get(name);
    return page == null ? otherwise : Loose.text(matter.own(page).get("title"), otherwise);
  }

  private SortKey key(Placed placed, NavFile settings) {
    String by = settings.sort("by", "path", "filename", "title");
    String name = Names.file(placed.path());
    List<String> texts =
        switch (by) {
          case "path" -> List.of(placed.path());
          case "filename" -> List.of(name, placed.path());
          default ->
              List.of(
                  placed.item().isSection()
                      ? placed.item().title()
                      : writtenTitle(placed.path(), name),
                  name,
                  placed.path());
        };
    boolean natural = settings.sort("type", "natural", "alphabetical").equals("natural");
    List<SortKey> parts = new ArrayList<>();
    for (String written : texts) {
      String text = settings.flag("sort.ignore_case") ? written.toLowerCase(Locale.ROOT) : written;
      parts.add(
          !natural
              ? SortKey.of(text)
              : by.equals("title") ? SortKey.natural(text, true) : SortKey.naturalPath(text));
    }
    return SortKey.of(parts);
  }
}
