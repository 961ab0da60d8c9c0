package dev.frontis.plugins.mkdocs;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.mkdocs.pages.PagePaths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps the old addresses that the plugin mkdocs-redirects lists. */
final class RedirectMaps implements PageGenerator {
  @Override
  public String name() {
    return "mkdocs_redirects";
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    FrontMatter config = context.config();
    List<Resource> moved = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    resources.forEach(page -> taken.add(page.url()));
    for (Map.Entry<String, Object> move :
        Loose.map(config.get("mkdocs.plugins.redirects.redirect_maps")).entrySet()) {
      String from = Names.normalize(move.getKey());
      String url = PagePaths.urlOf(from, config);
      String to = Loose.orEmpty(move.getValue());
      int end = to.contains("#") ? to.indexOf('#') : to.length();
      if (!Urls.hasScheme(to)) {
        to = PagePaths.urlOf(Names.normalize(to.substring(0, end)), config) + to.substring(end);
      }
      if (taken.add(url)) {
        moved.add(Resource.of(from, url).withData(FrontMatter.of(Map.of("redirect_to", to))));
      }
    }
    return moved;
  }
}
