package dev.frontis.engine.internal.render;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Converter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.Features;
import dev.frontis.engine.internal.model.Page;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.support.Problems;
import java.util.ArrayList;
import java.util.List;

/** Finds the layouts that wrap a resource. */
record LayoutChains(
    Settings settings, TemplateRules rules, Site site, Extensions extensions, Problems problems) {
  private static final List<String> NONE = List.of("", "none", "nil", "null", "false");

  /**
   * Returns the layouts from the innermost.
   *
   * @throws DiagnosticException if one is missing or wraps itself, where that is an error
   */
  List<Page> of(int index) {
    Resource resource = site.resources().get(index);
    return from(first(resource, index >= site.firstGenerated()), resource);
  }

  /** Returns the layout of a name and those that wrap it, for a resource. */
  List<Page> from(String innermost, Resource resource) {
    List<Page> chain = new ArrayList<>();
    String name = innermost;
    while (!NONE.contains(name)) {
      Page layout = site.layouts().get(name);
      if (layout == null || holds(chain, layout)) {
        refuse(layout == null ? missing(name) : circular(name), resource, chain);
        break;
      }
      chain.add(layout);
      name = Loose.text(layout.data().get("layout"), "");
    }
    return chain;
  }

  /** Compares names only: linking a record's {@code equals} takes longer than a small build. */
  private static boolean holds(List<Page> chain, Page layout) {
    for (Page inner : chain) {
      if (inner.shown().equals(layout.shown())) {
        return true;
      }
    }
    return false;
  }

  private String first(Resource resource, boolean generated) {
    Converter converter = extensions.converter(resource.path());
    if (converter != null && !converter.takesLayouts()) {
      return "";
    }
    boolean html = Names.isHtml("page" + extensions.outputSuffix(resource.path()));
    if (resource.data().containsKey("layout")) {
      // A layout that is set for a whole folder is not meant for its robots.txt.
      boolean meant =
          html
              || generated
              || rules.laysOutAnyFile()
              || resource.data().position("layout").isPresent();
      return meant ? Loose.text(resource.data().get("layout"), "") : "";
    }
    if (html && settings.features().contains(Features.DEFAULT_LAYOUTS) && converter != null) {
      boolean post = resource.collection().equals(Collection.POSTS);
      for (String name : List.of(post ? "post" : "page", "default")) {
        if (site.layouts().containsKey(name)) {
          return name;
        }
      }
    }
    return "";
  }

  private Diagnostic missing(String name) {
    String add = "add " + settings.folder("layouts_dir") + "/" + name + ".html";
    Diagnostic problem = settings.mistake("there is no layout \"" + name + "\"");
    // A site that builds without the layout is not told to change its theme.
    boolean offer = site.layouts().isEmpty() && problem.isError();
    return problem.withHint(
        Spelling.hint(
            name,
            site.layouts().keySet(),
            offer ? add + ", or set \"theme: frontis\" in the config" : add));
  }

  private Diagnostic circular(String name) {
    return settings
        .mistake("the layout \"" + name + "\" would wrap itself")
        .withHint("remove this \"layout\" key");
  }

  private void refuse(Diagnostic problem, Resource resource, List<Page> chain) {
    String shown = site.shown(resource, settings);
    Diagnostic placed;
    if (!chain.isEmpty()) {
      Page last = chain.get(chain.size() - 1);
      placed = problem.in(last.shown()).at(last.data(), "layout").via("while laying out " + shown);
    } else if (resource.data().position("layout").isPresent()) {
      placed = problem.in(shown).at(resource.data(), "layout");
    } else {
      // One default can name the layout of thousands of pages.
      placed = settings.config().at("defaults", problem).via("the default layout of " + shown);
    }
    if (placed.isError()) {
      throw new DiagnosticException(placed);
    }
    problems.add(placed);
  }
}
