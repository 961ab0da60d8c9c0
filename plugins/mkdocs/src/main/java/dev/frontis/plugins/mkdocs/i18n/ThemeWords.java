package dev.frontis.plugins.mkdocs.i18n;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.mkdocs.pages.YamlFile;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Gives a project in one language the theme's words in that language. */
public final class ThemeWords implements SiteHook {
  @Override
  public String name() {
    return "mkdocs_words";
  }

  @Override
  public Map<String, ?> data(Context context) {
    String language =
        Loose.orEmpty(context.config().get("lang")).toLowerCase(Locale.ROOT).split("[-_]", 2)[0];
    if (!language.matches("[a-z]{2}") || context.config().has("available_locales")) {
      return Map.of();
    }
    FrontMatter english = YamlFile.of(context.readFromTheme("_data/words.yml"), context).values();
    FrontMatter translated =
        YamlFile.of(context.readFromTheme("_locales/" + language + ".yml"), context).values();
    Map<String, Object> words = new HashMap<>(Loose.map(translated.get(language + ".words")));
    // The project's own words stay.
    words
        .keySet()
        .removeIf(key -> !Objects.equals(english.get(key), context.data().get("words." + key)));
    // Liquid knows only the English names of months.
    words.computeIfPresent(
        "date_format", (key, format) -> format.toString().contains("%B") ? "%Y-%m-%d" : format);
    return Map.of("words", words);
  }
}
