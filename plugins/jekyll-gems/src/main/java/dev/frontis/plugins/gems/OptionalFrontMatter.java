package dev.frontis.plugins.gems;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Glob;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The gem jekyll-optional-front-matter: Markdown files with no front matter become pages. */
final class OptionalFrontMatter implements SiteHook {
  /** What a repository says of itself is not meant for its site. */
  private static final Set<String> NOTES =
      Set.of(
          "README",
          "LICENSE",
          "LICENCE",
          "COPYING",
          "CODE_OF_CONDUCT",
          "CONTRIBUTING",
          "ISSUE_TEMPLATE",
          "PULL_REQUEST_TEMPLATE");

  private final Set<String> originals = new HashSet<>();

  @Override
  public String name() {
    return "optional_front_matter";
  }

  @Override
  public int order() {
    return Phase.EARLY - 30;
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    List<Resource> all = new ArrayList<>();
    List<Resource> pages = new ArrayList<>();
    for (Resource resource : resources) {
      (Documents.isDocument(resource, context) ? all : pages).add(resource);
    }
    for (StaticFile file : context.site().files()) {
      if (Documents.isLooseMarkdown(file, context) && isWanted(file.path(), context)) {
        context
            .site()
            .page(file.path())
            .ifPresent(
                page -> {
                  pages.add(page);
                  originals.add(file.path());
                });
      }
    }
    pages.sort(Documents.PAGE_ORDER);
    all.addAll(pages);
    return all;
  }

  @Override
  public List<StaticFile> files(List<StaticFile> files, Context context) {
    return Loose.flag(context.settings().get("remove_originals"), false)
        ? files.stream().filter(file -> !originals.contains(file.path())).toList()
        : files;
  }

  private static boolean isWanted(String path, Context context) {
    String name = Names.file(path);
    return !NOTES.contains(Names.stem(path).toUpperCase(Locale.ROOT))
        || Loose.texts(context.config().get("include")).stream()
            .anyMatch(
                it -> Glob.matches(it, path) || Glob.matches(it, name) || name.startsWith(it));
  }
}
