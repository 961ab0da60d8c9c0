package dev.frontis.plugins.mkdocs.nav;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import dev.frontis.plugins.mkdocs.pages.PagePaths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the navigation from each folder's {@code SUMMARY.md}, as literate-nav does. */
final class LiterateNav {
  private final NavPages pages;
  private final String fileName;
  private final boolean impliesIndex;
  private final Set<String> folders = new LinkedHashSet<>();

  /** The pages and folders that a glob no longer takes. */
  private final Set<String> seen = new HashSet<>();

  private final Set<String> open = new HashSet<>();

  LiterateNav(Options options, NavPages pages) {
    this.pages = pages;
    fileName = options.text("nav_file", "SUMMARY.md");
    impliesIndex = options.flag("implicit_index", false);
    for (String name : pages.shown()) {
      for (String folder = Names.folder(name); !folder.isEmpty(); folder = Names.folder(folder)) {
        folders.add(folder);
      }
    }
  }

  List<NavItem> arrange(List<NavItem> written) {
    List<NavItem> items =
        !pages.written() || pages.local().byName().containsKey(fileName) ? folder("") : List.of();
    return items.isEmpty() && pages.written() ? expanded(rooted(written, "", null)) : items;
  }

  private List<NavItem> folder(String folder) {
    if (!open.add(folder)) {
      return List.of();
    }
    String name = Names.join(folder, fileName);
    Resource summary = pages.local().byName().get(name);
    List<NavItem> listed = summary == null ? null : Summary.read(summary, pages.context());
    List<NavItem> items = new ArrayList<>();
    if (listed == null) {
      addMatches(folder, "*", items);
    } else {
      String index = impliesIndex ? indexOf(folder) : "";
      if (!name.equals(index)) {
        seen.add(name);
      }
      List<NavItem> rooted = rooted(listed, folder, summary);
      if (!index.isEmpty() && seen.add(index)) {
        items.add(NavItem.link("", index));
      }
      items.addAll(expanded(rooted));
    }
    open.remove(folder);
    return items;
  }

  private String indexOf(String folder) {
    return pages.shown().stream()
        .filter(it -> PagePaths.isIndex(it) && Names.folder(it).equals(folder))
        .findFirst()
        .orElse("");
  }

  /** Gives each target its path from the top, and notes it as seen before any glob is expanded. */
  private List<NavItem> rooted(List<NavItem> items, String folder, @Nullable Resource summary) {
    List<NavItem> rooted = new ArrayList<>();
    for (NavItem item : items) {
      String target = item.target();
      if (item.isSection()
          || Urls.isAbsolute(target)
          || (target.startsWith("/") && !target.contains("*"))) {
        rooted.add(item.withChildren(rooted(item.children(), folder, summary)));
        continue;
      }
      String path = Names.normalize(target.startsWith("/") ? target : Names.join(folder, target));
      seen.add(path);
      if (summary != null && !path.contains("*") && pages.isMissing(path)) {
        Diagnostic missing =
            NavEntries.missing(target, List.of())
                .withHint("give its path from this file's folder, or remove the entry");
        pages.context().report(LocalPages.at(summary, target, missing, pages.context()));
      } else {
        rooted.add(
            new NavItem(
                item.title(), target.endsWith("/") ? path + "/" : path, List.of(), item.at()));
      }
    }
    return rooted;
  }

  private List<NavItem> expanded(List<NavItem> items) {
    List<NavItem> all = new ArrayList<>();
    for (NavItem item : items) {
      String target = item.target();
      if (item.isSection()) {
        all.add(item.withChildren(expanded(item.children())));
      } else if (target.contains("*") && !Urls.isAbsolute(target)) {
        List<NavItem> matches = new ArrayList<>();
        addMatches("", target, matches);
        all.addAll(
            item.title().isEmpty() ? matches : List.of(NavItem.section(item.title(), matches)));
      } else if (target.endsWith("/")
          && !target.startsWith("/")
          && folders.contains(Names.normalize(target))) {
        all.add(NavItem.section(item.title(), folder(Names.normalize(target))));
      } else {
        all.add(item);
      }
    }
    return all;
  }

  private void addMatches(String within, String glob, List<NavItem> items) {
    PathPattern pattern = PathPattern.of(within, glob.replace("**", "*"));
    for (String name : pages.shown()) {
      if (pattern.matches(name) && seen.add(name)) {
        items.add(NavItem.link("", name));
      }
    }
    for (String folder : folders) {
      if (pattern.matches(folder + "/") && seen.add(folder)) {
        items.add(NavItem.section(PagePaths.words(Names.file(folder)), folder(folder)));
      }
    }
  }
}
