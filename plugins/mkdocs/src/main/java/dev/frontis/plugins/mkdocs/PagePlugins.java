package dev.frontis.plugins.mkdocs;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.plugins.mkdocs.blog.Blog;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.files.ExcludedFiles;
import dev.frontis.plugins.mkdocs.files.LinksByName;
import dev.frontis.plugins.mkdocs.files.MinifiedNames;
import dev.frontis.plugins.mkdocs.history.Revisions;
import dev.frontis.plugins.mkdocs.i18n.Translations;
import dev.frontis.plugins.mkdocs.lightbox.ImageLinks;
import dev.frontis.plugins.mkdocs.lightbox.Viewer;
import dev.frontis.plugins.mkdocs.nav.ArrangedNavigation;
import dev.frontis.plugins.mkdocs.nav.NavStep;
import dev.frontis.plugins.mkdocs.pages.PageMatter;
import dev.frontis.plugins.mkdocs.rss.Feeds;
import dev.frontis.plugins.mkdocs.tags.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Creates the extensions that stand in for the plugins which act on a project's pages and files.
 */
final class PagePlugins {
  private PagePlugins() {}

  static List<SiteExtension> extensions(Context context) {
    List<SiteExtension> all = new ArrayList<>();
    if (context.hasFeature("mkdocs-page-plugins")) {
      addThoseOfPages(all, context);
    }
    if (lists("git-revision-date", context)
        || lists("git-revision-date-localized", context)
        || lists("git-authors", context)) {
      all.add(Revisions.of(context));
    }
    for (Options options : Options.ofEach("exclude", context)) {
      all.add(ExcludedFiles.of(options));
    }
    if (Options.of("same-dir", context) != null) {
      Pattern other =
          Pattern.compile("(?!CNAME$|.*\\.(?:md|markdown|mdown|mkdn|mkd|m?js|css)$)[^/]*$");
      all.add(new ExcludedFiles("same-dir", List.of(), List.of(other)));
    }
    for (Options options : Options.ofEach("minify", context)) {
      all.add(new MinifiedNames(options));
    }
    if (Options.of("autolinks", context) != null) {
      all.add(new LinksByName());
    }
    return all;
  }

  private static void addThoseOfPages(List<SiteExtension> all, Context context) {
    PageMatter matter = new PageMatter(context);
    all.add(matter);
    for (Options options : Options.ofEach("meta", context)) {
      String file = options.text("meta_file", ".meta.yml");
      all.add(new ExcludedFiles("meta", List.of(file, "*/" + file), List.of()));
    }
    if (lists("blog", context)) {
      all.addAll(Blog.extensions(matter, context));
    }
    if (lists("tags", context)) {
      all.addAll(Tags.extensions(matter, context));
    }
    for (Options options : Options.ofEach("i18n", context)) {
      all.addAll(Translations.extensions(options, context));
    }
    for (Options options : Options.ofEach("rss", context)) {
      all.add(new Feeds(options, matter));
    }
    for (Options options : Options.ofEach("glightbox", context)) {
      all.addAll(List.of(new ImageLinks(options, matter), new Viewer(options)));
    }
    List<NavStep> steps = new ArrayList<>(ArrangedNavigation.listed(matter, context));
    for (SiteExtension extension : all) {
      if (extension instanceof NavStep step) {
        steps.add(step);
      }
    }
    all.add(new ArrangedNavigation(steps));
  }

  private static boolean lists(String plugin, Context context) {
    return context.hasFeature("mkdocs-plugin-" + plugin);
  }
}
