package dev.frontis.plugins.mkdocs.files;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlAddress;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import dev.frontis.plugins.mkdocs.pages.PagePaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lets a link name a file without its folder, as mkdocs-autolinks-plugin does. */
public final class LinksByName implements HtmlHook {
  private @Nullable Map<String, List<String>> paths;

  @Override
  public String name() {
    return "mkdocs_autolinks";
  }

  @Override
  public Set<Part> parts() {
    return Set.of(Part.CONTENT);
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    for (HtmlAddress address : html.addresses()) {
      // An address that names a file beside the page has a slash by now.
      String name = Urls.decode(address.path());
      List<String> found = paths(context).getOrDefault(name, List.of());
      if (found.size() > 1) {
        Diagnostic problem =
            Diagnostic.warning("\"" + name + "\" is the name of " + String.join(" and ", found))
                .withHint("the link leads to the first; give the path of the one that is meant");
        context.report(LocalPages.at(page, name, problem, context));
      }
      if (!found.isEmpty()) {
        context.site().url(found.get(0)).ifPresent(address::setPath);
      }
    }
  }

  private synchronized Map<String, List<String>> paths(Context context) {
    if (paths == null) {
      Map<String, List<String>> byName = new HashMap<>();
      context.site().sources().stream()
          .filter(path -> context.site().url(path).isPresent())
          .sorted(PagePaths::compare)
          .forEach(
              path ->
                  byName.computeIfAbsent(Names.file(path), name -> new ArrayList<>()).add(path));
      paths = byName;
    }
    return paths;
  }
}
