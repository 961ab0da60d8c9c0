package dev.frontis.plugins.javadoc;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.AssetGenerator;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SearchEntry;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The API references of one build: it publishes them, lists them and has them searched. */
final class Api implements AssetGenerator, PageGenerator {
  private final Map<String, Folder> named;
  private final List<String> kept;
  private @Nullable Index index;

  private Api(Map<String, Folder> named, List<String> kept) {
    this.named = named;
    this.kept = kept;
  }

  /**
   * Returns the extensions for the folders that the config names.
   *
   * @param kept folders of Dokka's in the site's source, which are copied as any others are
   */
  static List<SiteExtension> extensions(List<String> kept, Context context) {
    Api api = new Api(kept.isEmpty() ? Sources.folders(context) : Map.of(), kept);
    List<SiteExtension> all = new ArrayList<>(List.of(api, new Links(api), new UrlFilter(api)));
    if (Loose.flag(context.settings().get("autolink"), false)) {
      all.add(new Autolinks(api));
    }
    return all;
  }

  @Override
  public String name() {
    return "javadoc-files";
  }

  /** Returns the names in all references. It is made once the site's files are known. */
  synchronized Index index(Context context) {
    if (index == null) {
      List<Folder> folders = new ArrayList<>(named.values());
      kept.forEach(name -> folders.add(published(name, context)));
      index = new Index(folders.stream().map(it -> Reference.of(it, context)).toList());
    }
    return index;
  }

  /** What the site excludes from a folder of its own must not show in the search. */
  private static Folder published(String name, Context context) {
    Set<String> copied = new HashSet<>();
    for (StaticFile file : context.site().files()) {
      if (file.hasOutput()) {
        copied.add(file.path());
      }
    }
    Folder folder = Folder.list(context.source().resolve(name), Escapes.urlPath("/" + name + "/"));
    folder
        .files()
        .keySet()
        .removeIf(it -> it.endsWith(".html") && !copied.contains(name + "/" + it));
    return folder;
  }

  @Override
  public List<Asset> assets(Context context) {
    return named.values().stream().flatMap(it -> it.assets(context).stream()).toList();
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    List<Resource> added = new ArrayList<>();
    if (!named.isEmpty() && !named.containsKey("")) {
      added.add(modules(context));
    }
    if (context.hasFeature("search") && Loose.flag(context.config().get("javadoc.search"), true)) {
      // Of two versions of one class, the first stands, as it does for links.
      Map<String, SearchEntry> entries = new LinkedHashMap<>();
      for (Reference reference : index(context).references()) {
        reference.searchEntries(context).forEach(it -> entries.putIfAbsent(it.text(), it));
      }
      added.add(SearchEntry.holder(JavadocPlugin.NAME, List.copyOf(entries.values())));
    }
    return added;
  }

  /** Returns a page that leads to each module. It gives way to a page of the site at its URL. */
  private Resource modules(Context context) {
    StringBuilder list = new StringBuilder("<ul>\n");
    named.forEach(
        (name, folder) -> {
          String url = Escapes.html(context.basePath() + folder.url());
          list.append("<li><a href=\"" + url + "\">" + Escapes.html(name) + "</a></li>\n");
        });
    Set<String> layouts = context.site().layouts();
    String layout =
        layouts.contains("page") ? "page" : layouts.contains("default") ? "default" : "none";
    String path = Sources.path(context);
    return Resource.of(path.substring(1) + "index.html", Escapes.urlPath(path))
        .withData(
            FrontMatter.of(
                new TreeMap<>(
                    Map.of(
                        "title",
                        "API",
                        "layout",
                        layout,
                        "fallback",
                        true,
                        "render_with_liquid",
                        false))))
        .withContent(list + "</ul>\n");
  }
}
