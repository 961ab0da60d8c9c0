package dev.frontis.engine.internal.conventions.mkdocs;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.model.Settings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps the old addresses that the plugin mkdocs-redirects lists. */
record RedirectMaps(Settings settings) implements PageGenerator {
  @Override
  public String name() {
    return "mkdocs_redirects";
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    Map<String, Object> plugin =
        Loose.map(Named.in(settings.config().get("mkdocs.plugins")).get("redirects"));
    List<Resource> moved = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    resources.forEach(page -> taken.add(page.url()));
    for (Map.Entry<String, Object> move : Loose.map(plugin.get("redirect_maps")).entrySet()) {
      String from = Names.normalize(move.getKey());
      String url = MkDocsUrls.urlOf(from, settings);
      String to = Loose.orEmpty(move.getValue());
      int end = to.contains("#") ? to.indexOf('#') : to.length();
      if (!Urls.hasScheme(to)) {
        to = MkDocsUrls.urlOf(Names.normalize(to.substring(0, end)), settings) + to.substring(end);
      }
      if (taken.add(url)) {
        moved.add(Resource.of(from, url).withData(FrontMatter.of(Map.of("redirect_to", to))));
      }
    }
    return moved;
  }
}
