package dev.frontis.plugins.versions;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.ProjectFacts;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.text.Loose;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Gives the project's version to templates, and writes it into the pages that run none. */
final class ProjectVersion implements SiteHook {
  private boolean named;

  static List<SiteExtension> extensions() {
    return List.of(new ProjectVersion());
  }

  @Override
  public String name() {
    return "project-version";
  }

  @Override
  public int order() {
    return Phase.FIRST;
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    List<Resource> pages = new ArrayList<>(resources.size());
    for (Resource page : resources) {
      boolean names = page.content().contains("site.project");
      named |= names;
      pages.add(names ? fill(page, context) : page);
    }
    return pages;
  }

  private static Resource fill(Resource page, Context context) {
    // A title that was taken from a heading has the heading's braces, which Liquid never sees.
    FrontMatter data = page.data();
    if (data.get("title") instanceof String title && title.contains("site.project.")) {
      data = data.with("title", ProjectFacts.fill(title, page, context));
    }
    boolean liquid = Loose.flag(data.get("render_with_liquid"), true);
    return page.withData(data)
        .withContent(liquid ? page.content() : ProjectFacts.fill(page.content(), page, context));
  }

  @Override
  public Map<String, ?> variables(Context context) {
    return context.config().get("project.version") == null && (named || hasOwnTemplates(context))
        ? Map.of("project", ProjectFacts.of(context))
        : Map.of();
  }

  /** The build files are read only for a site that could show what they say. */
  private static boolean hasOwnTemplates(Context context) {
    for (String key : List.of("layouts_dir", "includes_dir", "components_dir")) {
      String folder = Loose.text(context.config().get(key), "");
      if (!folder.isEmpty() && new File(context.source().toFile(), folder).isDirectory()) {
        return true;
      }
    }
    return false;
  }
}
