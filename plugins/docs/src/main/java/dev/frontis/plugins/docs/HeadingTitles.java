package dev.frontis.plugins.docs;

import dev.frontis.api.html.Html;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteHook;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A title is taken from a heading before any other page is known, so a wiki link in it is still
 * text. This gives such a title the link's words.
 */
final class HeadingTitles implements SiteHook {
  @Override
  public String name() {
    return "wiki_links";
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    List<Resource> titled = new ArrayList<>(resources.size());
    for (Resource page : resources) {
      if (page.data().get("title") instanceof String title
          && title.contains("[[")
          && page.data().containsKey("title_from_heading")
          && page.data().position("title").isEmpty()) {
        titled.add(page.withData(page.data().with("title", withWords(title, context))));
      } else {
        titled.add(page);
      }
    }
    return titled;
  }

  private static String withWords(String title, Context context) {
    return Pattern.compile("(?<!!)\\[\\[[^\\[\\]]++]]")
        .matcher(title)
        .replaceAll(link -> Matcher.quoteReplacement(words(link.group(), context)));
  }

  private static String words(String link, Context context) {
    String html = context.site().markdown(link);
    return !html.startsWith("<p><a ") ? link : Html.of(html).text().strip();
  }
}
