package dev.frontis.plugins.gems;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import java.util.List;
import java.util.Map;

/**
 * The gem jekyll-data: {@code theme} holds the settings under the theme's name. Frontis reads a
 * theme's data and config in every site.
 */
final class ThemeVariable implements PageGenerator {
  @Override
  public String name() {
    return "jekyll-data";
  }

  /** After the other generators, so that their pages have the variable too. */
  @Override
  public int order() {
    return Phase.SITEMAP + 100;
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    Map<String, Object> config = context.config();
    Object settings = config.get(Loose.orEmpty(config.get("theme")));
    return settings == null
        ? List.of()
        : resources.stream().map(page -> page.withVariable("theme", settings)).toList();
  }
}
