package dev.frontis.plugins.mkdocs.variables;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Document;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.ProjectFacts;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.mkdocs.blog.EarlyDrafts;
import dev.frontis.plugins.mkdocs.jinja.Callable;
import dev.frontis.plugins.mkdocs.jinja.Listing;
import dev.frontis.plugins.mkdocs.jinja.Source;
import dev.frontis.plugins.mkdocs.nav.NavItem;
import dev.frontis.plugins.mkdocs.pages.PagePaths;
import dev.frontis.plugins.mkdocs.pages.ProjectFiles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The config, the pages and the navigation in the shapes that MkDocs gives its templates. */
final class Variables {
  final Map<String, Object> config;
  final Map<String, Object> extra;
  private final Context context;
  private final FrontMatter settings;
  private final String basePath;
  private final Map<String, Object> made = new ConcurrentHashMap<>();
  private @Nullable List<String> published;

  Variables(Context context) {
    this.context = context;
    settings = context.config();
    basePath = context.basePath();
    extra = Loose.map(settings.get("mkdocs.extra"));
    config = new LinkedHashMap<>();
    for (String key :
        List.of(
            "site_url",
            "site_description",
            "site_author",
            "copyright",
            "repo_url",
            "repo_name",
            "edit_uri")) {
      config.put(key, "");
    }
    config.putAll(Map.of("docs_dir", "docs", "site_dir", "site", "use_directory_urls", true));
    config.putAll(Loose.map(settings.get("mkdocs")));
    config.remove("features");
    config.put("extra", extra);
    String address = Loose.orEmpty(config.get("site_url"));
    config.put("site_url", address.isEmpty() || address.endsWith("/") ? address : address + "/");
    if (config.get("theme") instanceof String name) {
      config.put("theme", Map.of("name", name));
    }
    for (String host : List.of("GitHub", "GitLab", "Bitbucket")) {
      if (Loose.orEmpty(config.get("repo_name")).isEmpty()
          && Loose.orEmpty(config.get("repo_url"))
              .contains("//" + host.toLowerCase(Locale.ROOT) + ".")) {
        config.put("repo_name", host);
      }
    }
  }

  /** Returns what Maven or Gradle says of the project, by both names that other sites use. */
  Map<String, Object> ofProject() {
    Object project = settings.get("project");
    Map<String, Object> facts = ProjectFacts.of(context);
    Map<String, Object> names = new LinkedHashMap<>();
    if (project != null) {
      names.put("project", project);
    }
    if (!facts.isEmpty()) {
      names.put("site", Map.of("project", facts));
    }
    return names;
  }

  static Source bodyOf(Resource page, Context context) {
    return new Source(shown(page, context), page.contentLine(), page.content());
  }

  static Source titleOf(Resource page, Context context) {
    int line = Diagnostic.error("").at(page.data(), "title").line();
    return new Source(shown(page, context), line, Loose.text(page.data().get("title"), ""));
  }

  private static String shown(Resource page, Context context) {
    SiteFile file = context.read(page.path()).orElse(null);
    return file == null ? page.path() : file.shown();
  }

  /** Reads a file of JSON, or any other as YAML. */
  static @Nullable Object data(SiteFile file, Context context) {
    try {
      String name = file.path().endsWith(".json") ? "data.json" : "data.yml";
      return context.loaders().readData(name, file.text()).value();
    } catch (DiagnosticException e) {
      throw new DiagnosticException(e.diagnostic().in(file.shown()), e);
    }
  }

  Map<String, @Nullable Object> page(Resource source) {
    String path = source.path();
    String url = PagePaths.urlOf(path, settings);
    String address = Loose.orEmpty(config.get("site_url"));
    String edit = Loose.text(settings.get("git.edit"), "");
    Map<String, @Nullable Object> page = item(title(source), url.substring(1), "is_page");
    page.put("meta", source.data());
    page.put("markdown", source.content());
    page.put("file", file(path));
    page.put("abs_url", basePath + url);
    page.put("canonical_url", address.isEmpty() ? null : address + url.substring(1));
    page.put("edit_url", edit.contains("{path}") ? edit.replace("{path}", path) : null);
    page.put("is_index", PagePaths.isIndex(path));
    page.put("is_homepage", PagePaths.isIndex(path) && Names.folder(path).isEmpty());
    return page;
  }

  private static Map<String, @Nullable Object> item(
      String title, @Nullable String url, String kind) {
    Map<String, @Nullable Object> item = new LinkedHashMap<>();
    item.put("title", title);
    item.put("url", url);
    item.put("children", null);
    for (String each : List.of("is_page", "is_section", "is_link")) {
      item.put(each, each.equals(kind));
    }
    return item;
  }

  private Map<String, Object> file(String path) {
    String url = PagePaths.urlOf(path, settings).substring(1);
    String output = url.endsWith(".html") ? url : url + "index.html";
    return Map.of(
        "src_path",
        path,
        "src_uri",
        path,
        "name",
        PagePaths.isIndex(path) ? "index" : Names.stem(path),
        "url",
        url.isEmpty() ? "./" : url,
        "dest_path",
        Urls.decode(output),
        "dest_uri",
        Urls.decode(output));
  }

  /** The title in the navigation wins, then that in the front matter, then the first heading. */
  private String title(Resource source) {
    String title = titleIn(written(), source.path());
    title = title.isEmpty() ? Loose.text(source.data().get("title"), "") : title;
    String first = source.content().stripLeading().lines().findFirst().orElse("");
    if (!title.isEmpty() || first.startsWith("# ")) {
      return title.isEmpty() ? first.substring(2).strip() : title;
    }
    boolean home = PagePaths.isIndex(source.path()) && Names.folder(source.path()).isEmpty();
    return home ? "Home" : PagePaths.words(Names.stem(source.path()));
  }

  private List<NavItem> written() {
    return NavItem.read(Loose.first(config.get("nav"), config.get("pages")), "");
  }

  private static String titleIn(List<NavItem> items, String path) {
    for (NavItem item : items) {
      String title = item.target().equals(path) ? item.title() : titleIn(item.children(), path);
      if (!title.isEmpty()) {
        return title;
      }
    }
    return "";
  }

  /** Returns the pages that are not held back, in the order of MkDocs. */
  private synchronized List<String> paths(Context context) {
    if (published == null) {
      published =
          context.site().sources().stream()
              .filter(path -> context.site().isMarkdown(path) && context.mayPublish(path))
              .filter(path -> !EarlyDrafts.has(path, context))
              .sorted(PagePaths::compare)
              .toList();
    }
    return published;
  }

  Object files(Context context) {
    List<Map<String, Object>> files = paths(context).stream().map(this::file).toList();
    return new Listing(files, Map.of("documentation_pages", (Callable) given -> files));
  }

  /** Returns the top level of the navigation, and adds each page in it to {@code pages}. */
  List<Object> tree(List<Object> pages, Context context) {
    Set<String> paths = new LinkedHashSet<>(paths(context));
    return items(written().isEmpty() ? NavItem.ofFolders(paths) : written(), paths, pages, context);
  }

  Object navigation(Context context) {
    return made.computeIfAbsent(
        "navigation",
        key -> {
          List<Object> pages = new ArrayList<>();
          List<Object> top = tree(pages, context);
          return new Listing(top, Map.of("items", top, "pages", pages));
        });
  }

  private List<Object> items(
      List<NavItem> written, Set<String> paths, List<Object> pages, Context context) {
    List<Object> items = new ArrayList<>();
    for (NavItem each : written) {
      Map<String, @Nullable Object> item;
      SiteFile file =
          paths.contains(each.target()) ? ProjectFiles.find(each.target(), context) : null;
      if (each.isSection()) {
        item = item(each.title(), null, "is_section");
        item.put("children", items(each.children(), paths, pages, context));
      } else if (file == null) {
        item = item(each.title(), each.target(), "is_link");
      } else {
        Document read = context.loaders().read(file.shown(), file.text());
        item =
            page(
                Resource.of(each.target(), "/")
                    .withData(read.frontMatter())
                    .withContent(read.content()));
        pages.add(item);
      }
      items.add(item);
    }
    return items;
  }
}
