package dev.frontis.api.site;

import dev.frontis.api.text.Address;
import dev.frontis.api.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which resources link to which. Once it is filled, many threads may read it. */
final class LinkGraph {
  /** Each resource's URL, by every decoded path from the host's root at which hosts serve it. */
  private final Map<String, String> urls = new HashMap<>();

  private final Map<String, List<Resource>> sources = new HashMap<>();
  private final String host;
  private final String basePath;

  LinkGraph(List<Resource> resources, String siteUrl, String basePath) {
    host = new Address("", "/", "").resolve(siteUrl).host();
    this.basePath = basePath;
    for (Resource resource : resources) {
      if (resource.hasOutput()) {
        String path = Urls.decode(basePath + resource.url());
        // A page's own URL wins over another page's other spelling.
        urls.put(path, resource.url());
        for (String spelling : otherSpellings(path)) {
          urls.putIfAbsent(spelling, resource.url());
        }
      }
    }
  }

  private static List<String> otherSpellings(String path) {
    if (path.endsWith("/") || path.endsWith("/index.html")) {
      String folder = Urls.folder(path);
      return List.of(folder, folder + "index.html", folder.substring(0, folder.length() - 1));
    }
    return List.of(path.endsWith(".html") ? path.substring(0, path.length() - 5) : path + ".html");
  }

  /** Notes the links of a page, as they are written in it. */
  void add(Resource page, List<String> links) {
    Set<String> seen = new HashSet<>(Set.of(page.url()));
    Address from = new Address(host, basePath + page.url(), "");
    for (String link : links) {
      Address target = from.resolve(link);
      String url = target.host().equals(host) ? urls.get(target.decodedPath()) : null;
      if (url != null && seen.add(url)) {
        sources.computeIfAbsent(url, key -> new ArrayList<>()).add(page);
      }
    }
  }

  List<Resource> to(Resource page) {
    return page.hasOutput() ? List.copyOf(sources.getOrDefault(page.url(), List.of())) : List.of();
  }
}
