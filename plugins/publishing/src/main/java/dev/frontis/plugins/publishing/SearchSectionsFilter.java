package dev.frontis.plugins.publishing;

import dev.frontis.api.html.Html;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidFilter;
import dev.frontis.api.text.Json;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code {{ content | search_sections: 5000 }}}: a JSON list of {@code [id, heading, text]}, one
 * for each heading that can be linked to, with at most that many characters in all.
 */
final class SearchSectionsFilter implements LiquidFilter {
  @Override
  public String name() {
    return "search_sections";
  }

  @Override
  public Object apply(@Nullable Object input, List<@Nullable Object> arguments, Context context) {
    Html html = context.html(Loose.orEmpty(input));
    int left = Loose.count(arguments.isEmpty() ? null : arguments.get(0), "the length", 10_000);
    // Headings say most about a page, so they are paid for first.
    List<Heading> headings = new ArrayList<>();
    for (Heading heading : Heading.allIn(html)) {
      int cost = heading.id().length() + heading.text().length();
      if (cost <= left) {
        headings.add(heading);
        left -= cost;
      }
    }
    List<List<String>> sections = new ArrayList<>();
    for (int i = -1; i < headings.size(); i++) {
      int from = i < 0 ? 0 : headings.get(i).end();
      int to = i + 1 < headings.size() ? headings.get(i + 1).start() : html.toString().length();
      String text = Excerpt.of(html.words(from, Math.max(from, to)), left);
      left -= text.length();
      if (i >= 0) {
        sections.add(List.of(headings.get(i).id(), headings.get(i).text(), text));
      } else if (!text.isEmpty()) {
        sections.add(List.of("", "", text));
      }
    }
    return Json.of(sections);
  }
}
