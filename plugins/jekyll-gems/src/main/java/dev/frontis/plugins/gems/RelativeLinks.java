package dev.frontis.plugins.gems;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.Site;
import dev.frontis.api.text.Glob;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;

/** The gem jekyll-relative-links: a link to a source file leads to where that file is published. */
final class RelativeLinks implements RenderHook {
  @Override
  public String name() {
    return "relative_links";
  }

  /** Other hooks see the links as they are published. */
  @Override
  public int order() {
    return Phase.EARLY;
  }

  @Override
  public String beforeRender(String source, Resource resource, Context context) {
    Site site = context.site();
    return site.isMarkdown(resource.path()) && applies(resource, context)
        ? new MarkdownLinks(Names.folder(resource.path()), path -> site.url(path).orElse(null))
            .resolve(source)
        : source;
  }

  private static boolean applies(Resource resource, Context context) {
    FrontMatter settings = context.settings();
    for (String pattern : Loose.texts(settings.get("exclude"))) {
      if (resource.path().startsWith(pattern) || Glob.matches(pattern, resource.path())) {
        return false;
      }
    }
    return !Documents.isDocument(resource, context)
        || Loose.flag(settings.get("collections"), false);
  }
}
