package dev.frontis.plugins.publishing;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import java.util.ArrayList;
import java.util.List;

/**
 * Titles each page that has a {@code title_word} with that entry of {@code _data/words}. Front
 * matter cannot read data, so a theme's own pages could not be translated otherwise.
 */
final class ThemeTitles implements PageGenerator {
  @Override
  public String name() {
    return "theme_titles";
  }

  /** This comes before prototypes, which fill in the titles of tag pages. */
  @Override
  public int order() {
    return Phase.DATA_PAGES - 10;
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {

    List<Resource> titled = new ArrayList<>();
    for (Resource page : resources) {
      String title =
          page.data().get("title_word") instanceof String key
              ? new SiteFacts(context, page.locale()).word(key)
              : null;
      if (title != null) {
        titled.add(page.withData(page.data().with("title", title)));
      }
    }
    return titled;
  }
}
