package dev.frontis.plugins.locales;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidFilter;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The filter {@code language_links}, for a switch. Given a page's {@code all_locales}, it gives
 * each language of the site with a {@code url}: that of the translation, or else of its home page.
 */
record LanguageLinks(Locales locales) implements LiquidFilter {
  @Override
  public String name() {
    return "language_links";
  }

  @Override
  public Object apply(@Nullable Object input, List<@Nullable Object> arguments, Context context) {
    Map<String, String> urls = new HashMap<>();
    for (Object page : input instanceof List<?> pages ? pages : List.of()) {
      urls.putIfAbsent(locales.of(page), Loose.orEmpty(Loose.map(page).get("relative_url")));
    }
    String base = context.basePath();
    List<Map<String, Object>> links = new ArrayList<>();
    for (Object language : context.site().localized(locales.usual()).getList("languages")) {
      Map<String, Object> link = new HashMap<>(Loose.map(language));
      link.put("url", urls.getOrDefault(link.get("code"), base + link.get("prefix") + "/"));
      links.add(link);
    }
    return links;
  }
}
