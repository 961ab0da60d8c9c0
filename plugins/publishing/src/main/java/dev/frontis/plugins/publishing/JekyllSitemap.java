package dev.frontis.plugins.publishing;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The gem jekyll-sitemap: where its sitemap differs from that of Frontis. */
final class JekyllSitemap extends SitemapGenerator {
  static final String GEM = "jekyll-sitemap";

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    List<Resource> pages = new ArrayList<>();
    for (Resource page : super.generate(resources, context)) {
      pages.add(
          page.withVariable("files_by_path", true)
              .withVariable("dated_files", true)
              .withFeature(GEM));
    }
    return pages;
  }

  @Override
  boolean fitsOneFile(int urls) {
    return true;
  }

  @Override
  boolean lists(Resource resource, Context context) {
    return resource.hasOutput()
        && (!isPage(resource) || isHtml(resource, context))
        && !resource.url().equals("/404.html");
  }

  @Override
  void date(Map<String, Object> entry, Resource resource) {
    Object modified =
        Loose.first(
            resource.data().get("last_modified_at"), isPage(resource) ? null : resource.date());
    if (modified != null) {
      entry.put("modified", modified);
    } else if (!isPage(resource)) {
      entry.put("modified_in_this_build", true);
    }
  }

  private static boolean isPage(Resource resource) {
    return resource.collection().equals("pages");
  }

  /** Jekyll goes by the permalink or else the source, since a URL such as /v1.2 tells nothing. */
  private static boolean isHtml(Resource page, Context context) {
    String permalink = Loose.orEmpty(page.data().get("permalink"));
    if (page.url().endsWith("/") || !Names.suffix(permalink).isEmpty()) {
      return page.url().endsWith("/") || Names.isHtml(permalink);
    }
    return Names.isHtml(page.path()) || context.site().isMarkdown(page.path());
  }
}
