package dev.frontis.plugins.gems;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The gem jekyll-readme-index: a README is the index of a folder that has none. */
final class ReadmeIndex implements SiteHook {
  private final Set<String> originals = new HashSet<>();

  @Override
  public String name() {
    return "readme_index";
  }

  @Override
  public int order() {
    return Phase.EARLY - 20;
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    Set<String> indexed = indexed(resources, context);
    List<Resource> all = new ArrayList<>(resources);
    if (Loose.flag(context.settings().get("with_frontmatter"), false)) {
      all.replaceAll(
          page ->
              isReadme(page.path(), context)
                      && !Documents.isDocument(page, context)
                      && indexed.add(Urls.folder(page.url()))
                  ? page.withUrl(Urls.folder(page.url()))
                  : page);
    }
    for (StaticFile file : context.site().files()) {
      String folder = Urls.folder(file.url());
      if (file.collection().isEmpty() && isReadme(file.path(), context) && indexed.add(folder)) {
        context
            .site()
            .page(file.path())
            .ifPresent(
                page -> {
                  insert(page.withUrl(folder), all, context);
                  originals.add(file.path());
                });
      }
    }
    return all;
  }

  @Override
  public List<StaticFile> files(List<StaticFile> files, Context context) {
    return Loose.flag(context.settings().get("remove_originals"), false)
        ? files.stream().filter(file -> !originals.contains(file.path())).toList()
        : files;
  }

  private static boolean isReadme(String path, Context context) {
    return Names.stem(path).equalsIgnoreCase("README") && context.site().isMarkdown(path);
  }

  private static void insert(Resource page, List<Resource> all, Context context) {
    int at = 0;
    while (at < all.size()
        && (Documents.isDocument(all.get(at), context)
            || Documents.PAGE_ORDER.compare(all.get(at), page) <= 0)) {
      at++;
    }
    all.add(at, page);
  }

  /** Returns the URLs of the folders that have an index. */
  private static Set<String> indexed(List<Resource> resources, Context context) {
    Set<String> folders = new HashSet<>();
    for (Resource page : resources) {
      if (!Documents.isDocument(page, context)) {
        folders.add(indexedBy(page.url()));
      }
    }
    for (StaticFile file : context.site().files()) {
      if (file.collection().isEmpty()) {
        folders.add(indexedBy(file.url()));
      }
    }
    return folders;
  }

  /** Returns the folder whose index has this URL, or "". */
  private static String indexedBy(String url) {
    boolean named =
        Names.stem(url).equalsIgnoreCase("index")
            && (Names.isHtml(url) || Names.extension(url).equals("xml"));
    return named || url.endsWith("/") ? Urls.folder(url) : "";
  }
}
