package dev.frontis.plugins.mkdocs.nav;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.text.GitIgnore;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the theme the project's {@code nav}, or else its pages in the order of MkDocs. */
public final class Navigation implements SiteHook {
  private final boolean isFinal;
  private @Nullable NavEntries entries;

  /** It is not final if plugins arrange it anew once pages are read. */
  public Navigation(boolean isFinal) {
    this.isFinal = isFinal;
  }

  @Override
  public String name() {
    return "mkdocs_navigation";
  }

  @Override
  public Map<String, ?> data(Context context) {
    Map<String, String> pages = new LinkedHashMap<>();
    for (String path : context.site().sources()) {
      if (context.site().isMarkdown(path)) {
        pages.put(path, path);
      }
    }
    List<NavItem> items = written(context.config());
    NavEntries made = new NavEntries(pages, context);
    Object tree =
        made.of(items != null ? items : NavItem.ofFolders(shown(pages.keySet(), context.config())));
    if (isFinal) {
      for (Diagnostic problem : made.problems) {
        context.report(problem);
      }
      entries = made;
    }
    return Map.of("navigation", tree);
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    if (entries == null) {
      return resources;
    }
    List<Resource> titled = new ArrayList<>(resources.size());
    for (Resource page : resources) {
      titled.add(entries.titled(page));
    }
    return titled;
  }

  /** Returns the navigation that the config has, or null. */
  static @Nullable List<NavItem> written(FrontMatter config) {
    String key = config.get("mkdocs.nav") == null ? "mkdocs.pages" : "mkdocs.nav";
    return config.get(key) == null ? null : NavItem.read(config.get(key), key);
  }

  /** Returns the paths that {@code not_in_nav} does not name. */
  static List<String> shown(Collection<String> paths, FrontMatter config) {
    GitIgnore hidden = new GitIgnore(Loose.text(config.get("mkdocs.not_in_nav"), ""));
    List<String> shown = new ArrayList<>();
    for (String path : paths) {
      if (!isHidden(path, false, hidden)) {
        shown.add(path);
      }
    }
    return shown;
  }

  private static boolean isHidden(String path, boolean folder, GitIgnore hidden) {
    Boolean own = path.isEmpty() ? Boolean.FALSE : hidden.ignores(path, folder);
    return own != null ? own : isHidden(Names.folder(path), true, hidden);
  }
}
