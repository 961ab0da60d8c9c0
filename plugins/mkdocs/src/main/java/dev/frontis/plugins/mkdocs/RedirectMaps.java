package dev.frontis.plugins.mkdocs;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.mkdocs.pages.PagePaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Keeps the old addresses that the plugin mkdocs-redirects lists. */
final class RedirectMaps implements PageGenerator {
  private static final String KEY = "mkdocs.plugins.redirects.redirect_maps";

  @Override
  public String name() {
    return "mkdocs_redirects";
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    FrontMatter config = context.config();
    List<Resource> moved = new ArrayList<>();
    Map<String, Object> moves = Loose.map(config.get(KEY));
    if (moves.isEmpty()) {
      return moved;
    }
    Set<String> taken = new HashSet<>();
    Map<String, String> urls = new HashMap<>();
    for (Resource page : resources) {
      taken.add(page.url());
      urls.putIfAbsent(page.path(), page.url());
    }
    for (Map.Entry<String, Object> move : moves.entrySet()) {
      String from = Names.normalize(move.getKey());
      String url = PagePaths.urlOf(from, config);
      String to = Loose.orEmpty(move.getValue());
      int end = to.contains("#") ? to.indexOf('#') : to.length();
      if (!Urls.hasScheme(to)) {
        String path = Names.normalize(to.substring(0, end));
        String found = urls.getOrDefault(path, PagePaths.urlOf(path, config));
        if (!context.site().isMarkdown(path) && context.site().sources().contains(path)) {
          found = "/" + Escapes.urlPath(path);
        } else if (!taken.contains(found) && !moves.containsKey(path)) {
          String message = "\"" + from + "\" redirects to \"" + to + "\", which is not a page";
          String hint =
              Spelling.hint(path, new TreeSet<>(urls.keySet()), "give its path from docs_dir");
          context.report(context.atSetting(KEY, Diagnostic.warning(message).withHint(hint)));
        }
        to = found + to.substring(end);
      }
      if (taken.add(url)) {
        moved.add(Resource.of(from, url).withData(FrontMatter.of(Map.of("redirect_to", to))));
      }
    }
    return moved;
  }
}
