package dev.frontis.plugins.mkdocs.nav;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.mkdocs.config.Languages;
import dev.frontis.plugins.mkdocs.config.Listed;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import dev.frontis.plugins.mkdocs.pages.PageMatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the navigation of each language once its pages are known, through the listed plugins. */
public record ArrangedNavigation(List<NavStep> steps) implements PageGenerator {
  /** Returns the steps of the plugins that arrange the whole navigation. */
  public static List<NavStep> listed(PageMatter matter, Context context) {
    List<NavStep> steps = new ArrayList<>();
    for (Options options : Options.ofEach("include_dir_to_nav", context)) {
      steps.add(new FolderEntries(options));
    }
    for (Options options : Options.ofEach("literate-nav", context)) {
      steps.add((items, pages) -> new LiterateNav(options, pages).arrange(items));
    }
    for (Options options : Options.ofEach("awesome-nav", context)) {
      steps.add((items, pages) -> new AwesomeNav(options, pages, matter).arrange());
    }
    for (Options options : Options.ofEach("awesome-pages", context)) {
      steps.add((items, pages) -> new AwesomePages(options, pages).arrange(items));
    }
    return steps;
  }

  @Override
  public String name() {
    return "mkdocs_navigation";
  }

  /** Lists of pages that are made later show the titles that this gives. */
  @Override
  public int order() {
    return Phase.NAVIGATION - 20;
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    List<Resource> changed = new ArrayList<>();
    Set<Diagnostic> problems = new LinkedHashSet<>();
    List<LocalPages> languages = LocalPages.of(resources, context);
    for (LocalPages local : languages) {
      Map<String, String> paths = paths(local, languages, context);
      NavEntries entries = new NavEntries(paths, context);
      Object tree = entries.of(arranged(local, paths));
      problems.addAll(entries.problems);
      int first = changed.size();
      for (Resource page : local.byName().values()) {
        String title = entries.titles.get(page.path());
        if (title != null) {
          Resource titled = entries.titled(page);
          changed.add(titled.withData(titled.data().with(LocalPages.NAV_TITLE, title)));
        } else if (changed.size() == first) {
          changed.add(page);
        }
      }
      changed.set(first, changed.get(first).withVariable("navigation_tree", tree));
    }
    problems.forEach(context::report);
    return changed;
  }

  private List<NavItem> arranged(LocalPages local, Map<String, String> paths) {
    FrontMatter config = local.context().config();
    List<String> shown = Navigation.shown(local.byName().keySet(), config);
    shown.removeIf(
        name -> {
          FrontMatter data = Objects.requireNonNull(local.byName().get(name)).data();
          return Loose.isFalse(data.get("nav")) || data.containsKey("redirect_to");
        });
    List<NavItem> written = written(local.locale(), config);

    NavPages pages = new NavPages(local, shown, paths, written != null);
    List<NavItem> items = written != null ? written : NavItem.ofFolders(shown);
    for (NavStep step : steps) {
      items = step.arrange(items, pages);
    }
    return items;
  }

  /** A language may have a navigation of its own. */
  private static @Nullable List<NavItem> written(String locale, FrontMatter config) {
    Languages.Language language =
        locale.isEmpty() ? null : Languages.of(Listed.options(config, "i18n")).find(locale);
    return language == null || language.options().get("nav") == null
        ? Navigation.written(config)
        : NavItem.read(
            language.options().get("nav"), "mkdocs.plugins.i18n." + language.at() + ".nav");
  }

  private static Map<String, String> paths(
      LocalPages local, List<LocalPages> languages, Context context) {
    Map<String, String> paths = new HashMap<>();
    for (String source : context.site().sources()) {
      if (context.site().isMarkdown(source)) {
        paths.put(source, "");
      }
    }
    // The file of any language stands for its translation into this one.
    for (LocalPages language : languages) {
      language
          .byName()
          .forEach(
              (name, page) -> {
                Resource own = local.byName().get(name);
                paths.put(name, own == null ? "" : own.path());
                paths.put(page.path(), own == null ? "" : own.path());
              });
    }
    return paths;
  }
}
