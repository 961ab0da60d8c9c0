package dev.frontis.plugins.mkdocs.i18n;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.mkdocs.config.Languages;
import dev.frontis.plugins.mkdocs.nav.NavItem;
import dev.frontis.plugins.mkdocs.nav.NavPages;
import dev.frontis.plugins.mkdocs.nav.NavStep;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives the navigation and the admonitions of a language the titles that the config has for them.
 */
record TranslatedTitles(Languages languages) implements NavStep, RenderHook {
  private static final Pattern UNTITLED =
      Pattern.compile("(?m)^([ \\t]*+(?:!!!|\\?\\?\\?\\+?) ?([\\w-]++(?: ++[\\w-]++)*+)) *+$");

  @Override
  public String name() {
    return "mkdocs_i18n_titles";
  }

  @Override
  public List<NavItem> arrange(List<NavItem> items, NavPages pages) {
    Map<String, Object> titles = table("nav_translations", pages.local().locale());
    return items.stream()
        .map(
            it ->
                it.withTitle(Loose.text(titles.get(it.title()), it.title()))
                    .withChildren(arrange(it.children(), pages)))
        .toList();
  }

  @Override
  public String beforeConvert(String text, Resource page, Context context) {
    Map<String, Object> titles = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    titles.putAll(table("admonition_translations", page.locale()));
    if (titles.isEmpty()) {
      return text;
    }
    return UNTITLED
        .matcher(text)
        .replaceAll(
            line -> {
              String title = Loose.text(titles.get(line.group(2)), "").replace('\n', ' ');
              return Matcher.quoteReplacement(
                  title.isEmpty() ? line.group() : line.group(1) + " \"" + title + "\"");
            });
  }

  private Map<String, Object> table(String key, String locale) {
    Languages.Language language = languages.find(locale);
    return language == null ? Map.of() : Loose.map(language.options().get(key));
  }
}
