package dev.frontis.plugins.mkdocs.blog;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Document;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.pages.PageMatter;

/**
 * Knows a blog's drafts while pages are still being read. Templates and includes are filled in
 * then, before {@link Context#mayPublish} has heard of them.
 */
public final class EarlyDrafts {
  private EarlyDrafts() {}

  /** Returns whether one of the project's blogs will hold back the file at a path. */
  public static boolean has(String path, Context context) {
    for (Options options : Options.ofEach("blog", context)) {
      PageMatter matter = new PageMatter(context);
      BlogDrafts rule = new BlogDrafts(new BlogSettings(options), matter);
      SiteFile file = rule.concerns(path, context) ? context.read(path).orElse(null) : null;
      if (file != null) {
        try {
          Document read = context.loaders().read(file.shown(), file.text());
          Resource post = Resource.of(path, "/").withData(read.frontMatter());
          matter.beforeRead(post, context);
          if (rule.againstPage(post, context).isPresent()) {
            return true;
          }
        } catch (DiagnosticException e) {
          // The post may be a draft, and its own reading reports what is wrong with it.
          return true;
        }
      }
    }
    return false;
  }
}
