package dev.frontis.plugins.publishing;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.api.text.Urls;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads the navigation that a site wrote out in {@code _data/navigation}. */
final class WrittenTree {
  private final FolderTree folders;
  private final SiteFacts site;
  private final Context context;
  private final Map<String, Resource> byPath = new HashMap<>();
  private final Map<String, Resource> byKey = new HashMap<>();

  WrittenTree(List<Resource> resources, FolderTree folders, SiteFacts site, Context context) {
    this.folders = folders;
    this.site = site;
    this.context = context;
    for (Resource resource : resources) {
      if (Pages.isHtml(resource)) {
        byPath.putIfAbsent(resource.path(), resource);
        if (!resource.locale().isEmpty()) {
          byPath.putIfAbsent(resource.translationKey(), resource);
        }
        byKey.putIfAbsent(site.key(resource.url()), resource);
      }
    }
  }

  NavigationEntry read(Object written) {
    NavigationEntry root = like(folders.root());
    addAll(root, written);
    return root;
  }

  private void addAll(NavigationEntry parent, Object written) {
    if (!(written instanceof List<?> items)) {
      report("the navigation, and the children of each of its entries, must be a list");
      return;
    }
    for (Object item : items) {
      Map<?, ?> keys = Loose.map(item);
      String url = Loose.orEmpty(item instanceof String ? item : keys.get("url"));
      NavigationEntry entry = target(url);
      Object children = keys.get("children");
      entry.title =
          Loose.orEmpty(
              Loose.first(
                  Loose.map(Loose.map(keys.get("locale_overrides")).get(site.locale()))
                      .get("title"),
                  keys.get("title"),
                  entry.title));
      if (entry.page == null && isOnlyInOtherLocales(url)) {
        continue;
      }
      if (entry.page == null && !url.isEmpty() && (!context.mayPublish(url) || isBroken(url))) {
        addAll(parent, children == null ? List.of() : children);
        continue;
      }
      if (entry.page == null && !url.isEmpty() && !Urls.isAbsolute(url) && entry.title.isEmpty()) {
        report(
            "the navigation names \"" + url + "\", which is not a page of the site",
            Spelling.hint(
                url,
                new TreeSet<>(byPath.keySet()),
                "give a page's source file or URL, or add a title"));
        continue;
      }
      if (entry.title.isEmpty() || (url.isEmpty() && children == null)) {
        report(
            "the navigation entry "
                + item
                + " needs a page's url, or a title and a url or children");
        continue;
      }
      NavigationEntry folder = entry.page == null ? null : folders.find(entry.page.url());
      if (children != null) {
        addAll(entry, children);
      } else if (folder != null && folder.parent != null) {
        copyChildren(folder, entry);
      }
      // A heading would tell of the pages that were held back under it.
      if (!url.isEmpty() || !entry.children.isEmpty() || !isAllHeldBack(children)) {
        parent.add(entry);
      }
    }
  }

  private boolean isAllHeldBack(@Nullable Object children) {
    for (Object child : Loose.items(children)) {
      Map<?, ?> keys = Loose.map(child);
      String url = Loose.orEmpty(child instanceof String ? child : keys.get("url"));
      if (url.isEmpty() ? !isAllHeldBack(keys.get("children")) : context.mayPublish(url)) {
        return false;
      }
    }
    return !Loose.items(children).isEmpty();
  }

  /** Returns whether an entry names a page that has not been translated into this locale. */
  private boolean isOnlyInOtherLocales(String url) {
    if (site.locale().isEmpty() || url.isEmpty()) {
      return false;
    }
    String path = Names.normalize(url);
    String key = Pages.key(SiteFacts.encode("/" + path));
    return context.site().resources().stream()
        .anyMatch(
            page ->
                page.path().equals(path)
                    || page.translationKey().equals(path)
                    || Pages.key(page.url()).equals(key)
                    || Pages.key(page.url()).equals("/" + page.locale() + key));
  }

  /** Returns an entry for a page's URL or source file, or for any other address. */
  private NavigationEntry target(String url) {
    NavigationEntry entry = new NavigationEntry("");
    if (url.isEmpty() || (Urls.isAbsolute(url) && !byPath.containsKey(url))) {
      entry.href = url;
      return entry;
    }
    String rooted = SiteFacts.encode(url.startsWith("/") ? url : "/" + url);
    Resource page = byPath.get(url.startsWith("/") ? url.substring(1) : url);
    if (page == null) {
      page = byKey.get(site.key(rooted));
    }
    NavigationEntry known = folders.find(page == null ? rooted : page.url());
    if (known != null && known.page != null) {
      return like(known);
    }
    entry.page = page;
    entry.title = page == null ? "" : Pages.title(page);
    entry.href = site.relative(page == null ? rooted : page.url());
    return entry;
  }

  private static void copyChildren(NavigationEntry from, NavigationEntry to) {
    for (NavigationEntry child : from.children) {
      NavigationEntry copy = like(child);
      to.add(copy);
      copyChildren(child, copy);
    }
  }

  private static NavigationEntry like(NavigationEntry other) {
    NavigationEntry entry = new NavigationEntry(other.title);
    entry.href = other.href;
    entry.page = other.page;
    return entry;
  }

  private void report(String message) {
    report(message, "write each entry as \"- {title: About, url: /about/}\"");
  }

  private void report(String message, String hint) {
    String file = "_data/navigation.yml";
    for (String extension : List.of("yaml", "toml", "json")) {
      if (Files.exists(context.source().resolve("_data/navigation." + extension))) {
        file = "_data/navigation." + extension;
      }
    }
    context.report(Diagnostic.error(message).in(file).withHint(hint));
  }

  /** A file that could not be read is neither a page nor a copy, and has an error of its own. */
  private boolean isBroken(String path) {
    return context.site().isMarkdown(path)
        && context.site().sources().contains(path)
        && context.site().resources().stream().noneMatch(it -> it.path().equals(path))
        && context.site().files().stream().noneMatch(it -> it.path().equals(path));
  }
}
