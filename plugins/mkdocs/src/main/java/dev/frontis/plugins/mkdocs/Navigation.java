package dev.frontis.plugins.mkdocs;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.text.GitIgnore;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.api.text.Urls;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Gives the theme the project's {@code nav}, or else its pages in the order of MkDocs. */
final class Navigation implements SiteHook {
  /** Is true of a page that has no title of its own, and so takes the one in {@code nav}. */
  private static final String UNTITLED = "untitled";

  private final FrontMatter config;
  private final String key;
  private final boolean sectionsHavePages;
  private final Map<String, String> titles = new HashMap<>();

  Navigation(FrontMatter config) {
    this.config = config;
    key = config.get("mkdocs.nav") == null ? "mkdocs.pages" : "mkdocs.nav";
    sectionsHavePages =
        Loose.texts(config.get("mkdocs.theme.features")).contains("navigation.indexes");
  }

  @Override
  public String name() {
    return "mkdocs_navigation";
  }

  @Override
  public Map<String, ?> data(Context context) {
    Set<String> pages = new LinkedHashSet<>();
    for (String path : context.site().sources()) {
      if (context.site().isMarkdown(path)) {
        pages.add(path);
      }
    }
    Object written = config.get(key);
    if (written != null) {
      return Map.of("navigation", entries(written, key, pages, context));
    }
    GitIgnore hidden = new GitIgnore(Loose.text(config.get("mkdocs.not_in_nav"), ""));
    pages.removeIf(path -> isHidden(path, false, hidden));
    return Map.of("navigation", folder("", List.copyOf(pages)));
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    List<Resource> titled = new ArrayList<>(resources.size());
    for (Resource page : resources) {
      String title = titles.get(page.path());
      boolean takes = title != null && Loose.flag(page.data().get(UNTITLED), false);
      titled.add(takes ? page.withData(page.data().with("title", title)) : page);
    }
    return titled;
  }

  /** Returns "Getting started" for "getting-started", and keeps capitals if there are any. */
  private static String words(String name) {
    String words = name.replace('-', ' ').replace('_', ' ');
    return words.isEmpty() || !words.equals(words.toLowerCase(Locale.ROOT))
        ? words
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  private static boolean isHidden(String path, boolean folder, GitIgnore hidden) {
    Boolean own = path.isEmpty() ? Boolean.FALSE : hidden.ignores(path, folder);
    return own != null ? own : isHidden(Names.folder(path), true, hidden);
  }

  /** {@code at} is the dotted key of the list, by which a problem finds its line. */
  private List<Map<String, Object>> entries(
      Object written, String at, Set<String> pages, Context context) {
    List<Map<String, Object>> entries = new ArrayList<>();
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
          addSection(title, entries(value, below, pages, context), entries);
        } else {
          addLink(title, Loose.text(value, ""), here, pages, entries, context);
        }
      }
    }
    return entries;
  }

  private void addLink(
      String title,
      String target,
      String at,
      Set<String> pages,
      List<Map<String, Object>> entries,
      Context context) {
    String path = Names.normalize(target.replace('\\', '/'));
    String address = Loose.text(config.get("url"), "");
    if (pages.contains(path)) {
      if (!title.isEmpty()) {
        titles.putIfAbsent(path, title);
      }
      entries.add(entry(title, path, List.of()));
    } else if (target.startsWith("/") && !address.isEmpty()) {
      entries.add(entry(title.isEmpty() ? target : title, address + target, List.of()));
    } else if (Urls.hasScheme(target) || !(path.isEmpty() || context.site().isMarkdown(path))) {
      entries.add(entry(title.isEmpty() ? target : title, withFragment(target, pages), List.of()));
    } else {
      Diagnostic missing =
          Diagnostic.warning("the navigation names \"" + target + "\", which is not a page")
              .withHint(
                  Spelling.hint(path, pages, "give its path from docs_dir, or remove the entry"));
      String line = at;
      while (!config.has(line)) {
        line = line.substring(0, line.lastIndexOf('.'));
      }
      context.report(context.atSetting(line, missing));
    }
  }

  /** Returns "/a/#b" for "a.md#b", and any other address as it is. */
  private String withFragment(String target, Set<String> pages) {
    int hash = target.indexOf('#');
    return hash > 0 && pages.contains(target.substring(0, hash))
        ? PagePaths.urlOf(target.substring(0, hash), config) + target.substring(hash)
        : target;
  }

  /** A folder's index comes first, then its other pages, then its folders, each by name. */
  private List<Map<String, Object>> folder(String folder, List<String> paths) {
    List<String> own = new ArrayList<>();
    Map<String, List<String>> below = new TreeMap<>();
    for (String path : paths) {
      int slash = path.indexOf('/', folder.isEmpty() ? 0 : folder.length() + 1);
      if (slash < 0) {
        own.add(path);
      } else {
        below.computeIfAbsent(path.substring(0, slash), name -> new ArrayList<>()).add(path);
      }
    }
    own.sort(
        Comparator.comparing((String path) -> !PagePaths.isIndex(path))
            .thenComparing(Comparator.naturalOrder()));
    List<Map<String, Object>> entries = new ArrayList<>();
    own.forEach(path -> entries.add(entry("", path, List.of())));
    below.forEach(
        (name, within) -> addSection(words(Names.file(name)), folder(name, within), entries));
    return entries;
  }

  private void addSection(
      String title, List<Map<String, Object>> children, List<Map<String, Object>> entries) {
    String first = children.isEmpty() ? "" : Loose.orEmpty(children.get(0).get("url"));
    if (title.isEmpty() || children.isEmpty()) {
      entries.addAll(children);
    } else if (sectionsHavePages
        && PagePaths.isIndex(first)
        && Loose.items(children.get(0).get("children")).isEmpty()) {
      entries.add(entry(title, first, children.subList(1, children.size())));
    } else {
      entries.add(entry(title, "", children));
    }
  }

  /** Even a page has children, as the theme would else give an index the pages of its folder. */
  private static Map<String, Object> entry(
      String title, String url, List<Map<String, Object>> children) {
    return Map.of("title", title, "url", url, "children", children);
  }
}
