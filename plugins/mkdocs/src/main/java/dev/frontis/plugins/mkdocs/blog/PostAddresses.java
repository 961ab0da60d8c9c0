package dev.frontis.plugins.mkdocs.blog;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import dev.frontis.plugins.mkdocs.pages.PageMatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Moves each post of a blog to its address, and the pictures among the posts to the blog's folder.
 */
record PostAddresses(BlogSettings blog, PageMatter matter) implements SiteHook {
  private static final Set<String> STAYING =
      Set.of("html", "htm", "xml", "json", "js", "javascript", "mjs", "css");

  @Override
  public String name() {
    return "mkdocs_blog";
  }

  /** Pages have their languages by then. */
  @Override
  public int order() {
    return Phase.FOLLOW_UP + 1;
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    Map<Resource, Resource> moved = new HashMap<>();
    Set<Diagnostic> problems = new LinkedHashSet<>();
    for (LocalPages local : LocalPages.of(resources, context)) {
      local
          .byName()
          .forEach(
              (name, page) -> {
                try {
                  if (blog.isPost(name)) {
                    moved.put(page, moved(Post.of(page, matter, context), local));
                  }
                } catch (DiagnosticException e) {
                  problems.addAll(e.diagnostics());
                }
              });
    }
    problems.forEach(context::report);
    return resources.stream().map(page -> moved.getOrDefault(page, page)).toList();
  }

  private Resource moved(Post post, LocalPages local) {
    Resource page = post.page();
    String name = post.address(blog, matter.heading(page), local.language());
    FrontMatter data = page.data().with("nav", false);
    if (data.containsKey("canonical_url") && data.containsKey("untranslated")) {
      data = data.without("canonical_url");
    }
    return page.withUrl(local.urlOf(name)).withDate(post.created()).withData(data);
  }

  @Override
  public List<StaticFile> files(List<StaticFile> files, Context context) {
    String from = Escapes.urlPath("/" + blog.postFolder() + "/");
    String to = Escapes.urlPath(Urls.tidy(blog.folder() + "/"));
    List<String> locales = Loose.texts(context.config().get("available_locales"));
    Set<String> taken = new HashSet<>();
    files.forEach(file -> taken.add(file.url()));
    List<StaticFile> all = new ArrayList<>(files.size());
    for (StaticFile file : files) {
      String url = file.url();
      int at = url.indexOf(from);
      boolean moves =
          (at == 0 || (at > 0 && locales.contains(url.substring(1, at))))
              && !STAYING.contains(Names.extension(url));
      String moved = moves ? url.substring(0, at) + to + url.substring(at + from.length()) : url;
      // Where Material would write one file over another, both are kept.
      all.add(taken.add(moved) ? file.withUrl(moved) : file);
    }
    return all;
  }
}
