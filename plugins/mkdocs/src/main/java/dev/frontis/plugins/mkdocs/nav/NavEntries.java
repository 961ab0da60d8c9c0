package dev.frontis.plugins.mkdocs.nav;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.config.Validation;
import dev.frontis.plugins.mkdocs.pages.PagePaths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the navigation into the entries of Frontis's own, and notes the titles that it gives. */
final class NavEntries {
  /** Is true of a page that has no title of its own, and so takes the one in {@code nav}. */
  private static final String UNTITLED = "untitled";

  private static final String TEXT_TAGS =
      " b i u s em strong code tt kbd mark small sub sup span div font img br ";

  final List<Diagnostic> problems = new ArrayList<>();

  /** The title that the navigation gives a page, by its path. */
  final Map<String, String> titles = new HashMap<>();

  private final Map<String, String> pages;
  private final Context context;
  private final FrontMatter config;
  private final boolean opensAtIndex;
  private final boolean opensAtUntitled;

  /** {@code pages} has the path of a page by each name for it, or "" if it is to be passed over. */
  NavEntries(Map<String, String> pages, Context context) {
    this.pages = pages;
    this.context = context;
    config = context.config();
    opensAtIndex = Loose.texts(config.get("mkdocs.theme.features")).contains("navigation.indexes");
    opensAtUntitled =
        context.hasFeature("mkdocs-plugin-section-index")
            && Options.of("section-index", context) != null;
  }

  /** Returns a page with the title that the navigation gives it, or with that as its heading. */
  Resource titled(Resource page) {
    String title = titles.get(page.path());
    if (title == null || page.data().containsKey("title_from_heading")) {
      return page;
    }
    // A title in the front matter still names the page in the browser's tab and in search.
    String key = Loose.flag(page.data().get(UNTITLED), false) ? "title" : "title_as_heading";
    return page.withData(page.data().with(key, title));
  }

  List<Map<String, Object>> of(List<NavItem> items) {
    List<Map<String, Object>> entries = new ArrayList<>();
    for (NavItem item : items) {
      if (item.isSection()) {
        addSection(item, entries);
      } else {
        addLink(item, entries);
      }
    }
    return entries;
  }

  private void addSection(NavItem section, List<Map<String, Object>> entries) {
    String title = words(section);
    List<Map<String, Object>> children = of(section.children());
    if (title.isEmpty() || children.isEmpty()) {
      entries.addAll(children);
      return;
    }
    NavItem first = section.children().get(0);
    String name = nameOf(first);
    String path = pages.getOrDefault(name, "");
    boolean index = PagePaths.isIndex(name);
    boolean becomesSection =
        opensAtUntitled && first.title().isEmpty() && !(index && Names.folder(name).isEmpty());
    if (!path.isEmpty() && (becomesSection || (opensAtIndex && index))) {
      if (becomesSection) {
        titles.putIfAbsent(path, title);
      }
      entries.add(entry(title, path, children.subList(1, children.size())));
    } else {
      entries.add(entry(title, "", children));
    }
  }

  /** MkDocs shows a title in nav as HTML. One such as List&lt;T&gt; was not meant so. */
  private static String words(NavItem item) {
    String title = item.title();
    if (item.at().isEmpty() || (title.indexOf('<') < 0 && title.indexOf(';') < 0)) {
      return title;
    }
    Html html = Html.of(title);
    for (HtmlElement element : html.elements()) {
      if (!TEXT_TAGS.contains(" " + element.tag() + " ")) {
        return title;
      }
    }
    return html.words().strip();
  }

  static String nameOf(NavItem item) {
    return Names.normalize(item.target().replace('\\', '/'));
  }

  private void addLink(NavItem item, List<Map<String, Object>> entries) {
    String title = words(item);
    String target = item.target();
    String name = nameOf(item);
    String path = pages.get(name);
    String address = Loose.text(config.get("url"), "");
    if (path != null) {
      if (!title.isEmpty()) {
        titles.putIfAbsent(path, title);
      }
      if (!path.isEmpty()) {
        entries.add(entry(title, path, List.of()));
      }
    } else if (target.startsWith("/") && !address.isEmpty()) {
      entries.add(entry(title.isEmpty() ? target : title, address + target, List.of()));
    } else if (Urls.hasScheme(target) || !(name.isEmpty() || context.site().isMarkdown(name))) {
      entries.add(entry(title.isEmpty() ? target : title, withFragment(target), List.of()));
    } else if (!Validation.isQuiet(config.get("mkdocs.validation"), "nav", "not_found")) {
      String line = item.at().isEmpty() ? "mkdocs.plugins" : item.at();
      while (!config.has(line)) {
        line = line.substring(0, line.lastIndexOf('.'));
      }
      problems.add(
          context.atSetting(line, missing(target.equals(".") ? "" : target, pages.keySet())));
    }
  }

  static Diagnostic missing(String target, Collection<String> pages) {
    return Diagnostic.warning("the navigation names \"" + target + "\", which is not a page")
        .withHint(Spelling.hint(target, pages, "give its path from docs_dir, or remove the entry"));
  }

  /** Returns "/a/#b" for "a.md#b", and any other address as it is. */
  private String withFragment(String target) {
    int hash = target.indexOf('#');
    return hash > 0 && pages.containsKey(target.substring(0, hash))
        ? PagePaths.urlOf(target.substring(0, hash), config) + target.substring(hash)
        : target;
  }

  /** Even a page has children, as the theme would else give an index the pages of its folder. */
  private static Map<String, Object> entry(
      String title, String url, List<Map<String, Object>> children) {
    return Map.of("title", title, "url", url, "children", children);
  }
}
