package dev.frontis.engine.internal.conventions.frontis;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.conventions.common.OwnTitles;
import dev.frontis.engine.internal.model.Site;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes {@code Index.md} the index of its folder, unless something else has that address. A
 * redirect stays at {@code Index/}, where there may be links to it.
 */
final class CapitalIndexes {
  private CapitalIndexes() {}

  static Site move(Site site) {
    List<Resource> resources = new ArrayList<>(site.resources());
    for (int i = 0; i < resources.size(); i++) {
      Resource page = resources.get(i);
      String name = Names.stem(page.path());
      if (name.equalsIgnoreCase("index")
          && page.url().endsWith("/" + name + "/")
          && !page.data().containsKey("permalink")) {
        String url = page.url().substring(0, page.url().length() - name.length() - 1);
        if (!name.equals("index") && isFree(url, resources, site)) {
          resources.set(i, page.withUrl(url).withData(asIndex(page)));
        }
      }
    }
    return site.withResources(resources, site.firstGenerated());
  }

  private static boolean isFree(String url, List<Resource> resources, Site site) {
    return resources.stream()
            .noneMatch(it -> it.url().equals(url) && !site.themeFiles().containsKey(it.path()))
        && site.files().stream().noneMatch(it -> it.url().equals(url + "index.html"));
  }

  private static FrontMatter asIndex(Resource page) {
    FrontMatter data = page.data();
    List<String> from = new ArrayList<>(Loose.texts(data.get("redirect_from")));
    from.add(Urls.decode(page.url()));
    if (data.position("title").isEmpty() && Names.stem(page.path()).equals(data.get("title"))) {
      String folder = Names.file(Names.folder(page.path()));
      data = data.with("title", folder.isEmpty() ? "Home" : OwnTitles.of(folder));
    }
    return data.with("redirect_from", from);
  }
}
