package dev.frontis.plugins.publishing;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.Values;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each page a {@code navigation} variable, if the site or its theme has that setting. */
final class NavigationGenerator implements PageGenerator {
  private static final int LONGEST_MENU = 7;

  @Override
  public String name() {
    return "navigation";
  }

  @Override
  public int order() {
    return Phase.NAVIGATION;
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    if (Loose.first(context.config().get("navigation")) == null) {
      return List.of();
    }
    checkFlags(context);
    List<Resource> pages = new ArrayList<>(resources.size());
    Pages.byLocale(resources, context)
        .forEach((locale, own) -> add(own, new SiteFacts(context, locale), context, pages));
    return pages;
  }

  /** A list or a map is the site's own data, and so is all in a site with no such theme. */
  private static void checkFlags(Context context) {
    if (context.settings().get("all_pages_layout") == null) {
      return;
    }
    for (String name : List.of("sections", "tabs", "path", "footer", "top")) {
      Object value = context.settings().get(name);
      if ((value instanceof String || value instanceof Number) && Values.toBoolean(value) == null) {
        String key = "navigation." + name;
        Diagnostic problem =
            Diagnostic.error("\"" + key + "\" must be true or false, not " + Loose.describe(value));
        context.report(
            context.atSetting(key, problem.withHint("correct the value, or remove the key")));
      }
    }
  }

  /** Adds the pages of one locale, which has a tree of its own. */
  private static void add(
      List<Resource> resources, SiteFacts site, Context context, List<Resource> pages) {
    Map<String, Object> settings = context.settings();
    FolderTree folders =
        new FolderTree(resources, site, Loose.orEmpty(settings.get("listing_layout")));
    NavigationEntry home = folders.root();
    if (home.title.equals("Home")
        && (home.page == null || writtenTitle(home.page.data()) == null)) {
      home.title = Loose.text(site.word("home"), home.title);
    }
    Object written = writtenTree(resources, context);
    NavigationEntry root =
        written == null
            ? folders.root()
            : new WrittenTree(resources, folders, site, context).read(written);
    boolean inHeader =
        Loose.flag(settings.get("tabs"), false)
            || Loose.flag(
                settings.get("header"),
                hasPosts(resources) && root.children.size() <= LONGEST_MENU);
    AllPages allPages =
        new AllPages(resources, site, Loose.orEmpty(settings.get("all_pages_layout")));
    NavigationView view =
        new NavigationView(root, title(site, root, context), inHeader, settings, site, allPages);
    for (List<Resource> some : List.of(resources, folders.listings)) {
      for (Resource page : some) {
        if (Pages.isHtml(page)) {
          pages.add(page.withVariable("navigation", view.of(page)));
        }
      }
    }
    Resource all = allPages.page();
    if (all != null) {
      pages.add(all.withVariable("navigation", view.of(all)));
    }
  }

  /** A generator that needs the pages to make the tree hands it over on any one of them. */
  private static @Nullable Object writtenTree(List<Resource> resources, Context context) {
    for (Resource resource : resources) {
      Object tree = resource.variables().get("navigation_tree");
      if (tree != null) {
        return tree;
      }
    }
    return context.data().get("navigation");
  }

  private static boolean hasPosts(List<Resource> resources) {
    for (Resource resource : resources) {
      if (resource.collection().equals("posts")) {
        return true;
      }
    }
    return false;
  }

  /** A bare folder has no title of its own, so its home page's or its name stands in. */
  private static String title(SiteFacts site, NavigationEntry root, Context context) {
    Path source = context.source().toAbsolutePath().normalize();
    Path parent = source.getParent();
    Path folder = (source.endsWith("src") && parent != null ? parent : source).getFileName();
    Object home = root.page == null ? null : writtenTitle(root.page.data());
    String named = Pages.words(Escapes.urlPath(Loose.orEmpty(folder)));
    return Loose.orEmpty(Loose.first(site.title(), home, named));
  }

  /** The "Home" that an untitled home page is given does not name a site. */
  private static @Nullable Object writtenTitle(FrontMatter data) {
    boolean written = data.containsKey("title_from_heading") || data.position("title").isPresent();
    return written || !"Home".equals(data.get("title")) ? data.get("title") : null;
  }
}
