package dev.frontis.plugins.gems;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Jekyll's distinction between documents, which are in a collection, and pages, and their orders.
 */
final class Documents {
  /** Jekyll sorts pages by name, having read the folders of each folder before its files. */
  static final Comparator<Resource> PAGE_ORDER =
      Comparator.comparing(
          page -> Names.file(page.path()) + '\0' + Urls.folder(page.path()) + Character.MAX_VALUE);

  private Documents() {}

  /** Pages have the label "pages", and so have the documents of a collection of that name. */
  static boolean isDocument(Resource resource, Context context) {
    if (!resource.collection().equals("pages")) {
      return true;
    }
    String folder =
        Names.normalize(Loose.text(context.config().get("collections_dir"), "") + "/_pages");
    return Names.isWithin(resource.path(), folder)
        && context.site().collections().containsKey("pages");
  }

  /** Returns the posts, the newest first. */
  static List<Resource> posts(List<Resource> resources, Context context) {
    List<Resource> posts =
        resources.stream().filter(it -> it.collection().equals("posts")).toList();
    return context.site().sorted(posts, "date", true);
  }

  /**
   * Returns the posts of each tag or category, the newest first, in the order of {@code site.tags}.
   */
  static Map<String, List<Resource>> postsBy(
      String key, List<Resource> resources, Context context) {
    Map<String, List<Resource>> groups = new LinkedHashMap<>();
    List<Resource> posts = posts(resources, context);
    for (int i = posts.size() - 1; i >= 0; i--) {
      for (String term : Loose.texts(posts.get(i).data().get(key))) {
        groups.computeIfAbsent(term, it -> new ArrayList<>()).add(posts.get(i));
      }
    }
    groups.values().forEach(Collections::reverse);
    return groups;
  }

  static boolean isHidden(Resource document) {
    Object hidden = document.data().get("hidden");
    return hidden != null && !Loose.isFalse(hidden);
  }

  /** Returns whether Jekyll writes a resource as HTML, which is when gems change its output. */
  static boolean isHtml(Resource resource, Context context) {
    String permalink = Loose.text(resource.data().get("permalink"), "");
    String suffix =
        Names.suffix(permalink).isEmpty()
            ? context.site().outputSuffix(resource.path())
            : Names.suffix(permalink);
    return suffix.equals(".html") || permalink.endsWith("/");
  }

  /** Returns whether a static file is Markdown outside every collection. */
  static boolean isLooseMarkdown(StaticFile file, Context context) {
    return file.collection().isEmpty() && context.site().isMarkdown(file.path());
  }
}
