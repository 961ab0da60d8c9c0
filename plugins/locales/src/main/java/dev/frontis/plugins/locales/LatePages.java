package dev.frontis.plugins.locales;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteHook;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Gives a locale to the pages that hooks add after {@link LocalizedPages}, and leads from the root
 * to a default locale that has a folder.
 */
record LatePages(Locales locales) implements SiteHook {
  @Override
  public String name() {
    return "locales-of-added-pages";
  }

  @Override
  public int order() {
    return Phase.FOLLOW_UP;
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    List<Resource> all = new ArrayList<>(LocalizedPages.localize(resources, locales, context));
    if (locales.prefixesUsual() && all.stream().noneMatch(page -> page.url().equals("/"))) {
      all.add(
          Resource.of("index.html#redirect.html", "/")
              .withListed(false)
              .withData(
                  FrontMatter.of(Map.of("redirect_to", locales.prefix(locales.usual()) + "/"))));
    }
    return all;
  }
}
