package dev.frontis.plugins.publishing;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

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
    return 190;
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    Map<String, Object> words = Loose.map(context.data().get("words"));
    List<Resource> titled = new ArrayList<>();
    for (Resource page : resources) {
      if (page.data().get("title_word") instanceof String key
          && words.get(key) instanceof String title) {
        titled.add(page.withData(page.data().with("title", title)));
      }
    }
    return titled;
  }
}
