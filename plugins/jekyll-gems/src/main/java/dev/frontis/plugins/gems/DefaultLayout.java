package dev.frontis.plugins.gems;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteHook;
import java.util.List;

/** The gem jekyll-default-layout: Markdown that names no layout gets the one for its kind. */
final class DefaultLayout implements SiteHook {
  @Override
  public String name() {
    return "default_layout";
  }

  @Override
  public int order() {
    return Phase.EARLY - 10;
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    return resources.stream().map(resource -> withLayout(resource, context)).toList();
  }

  private static Resource withLayout(Resource resource, Context context) {
    if (resource.data().containsKey("layout") || !context.site().isMarkdown(resource.path())) {
      return resource;
    }
    String kind =
        !Documents.isDocument(resource, context)
            ? "page"
            : resource.collection().equals("posts") ? "post" : resource.collection();
    for (String name : List.of(resource.url().equals("/") ? "home" : kind, kind, "default")) {
      if (context.site().layouts().contains(name)) {
        return resource.withData(resource.data().with("layout", name));
      }
    }
    return resource;
  }
}
