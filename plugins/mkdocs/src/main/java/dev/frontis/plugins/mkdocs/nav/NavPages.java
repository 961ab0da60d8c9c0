package dev.frontis.plugins.mkdocs.nav;

import dev.frontis.api.site.Context;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import java.util.List;
import java.util.Map;

/**
 * What a {@link NavStep} has to arrange.
 *
 * @param shown the names of the pages that a navigation lists unasked, in the order of MkDocs
 * @param paths the path of a page by each name for it, or "" for one that is held back or that only
 *     other languages have
 * @param written whether the config has a navigation
 */
public record NavPages(
    LocalPages local, List<String> shown, Map<String, String> paths, boolean written) {
  Context context() {
    return local.context();
  }

  /** Returns whether a target names a Markdown file that the project does not have. */
  boolean isMissing(String target) {
    return !Urls.isAbsolute(target)
        && !target.startsWith("/")
        && context().site().isMarkdown(target)
        && !paths.containsKey(Names.normalize(target));
  }

  /** Returns whether a name is that of a page or a folder which is there but is not shown. */
  boolean isPassedOver(String name) {
    return paths.containsKey(name)
        || paths.keySet().stream().anyMatch(path -> Names.isWithin(path, name));
  }
}
