package dev.frontis.plugins.docs;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The titles of alerts that are given none, in the language of their page. */
final class Titles {
  /** Apart, so that a site in English does not read the table. */
  private static final class Table {
    static final Map<String, List<String>> BY_LANGUAGE = read();

    private static Map<String, List<String>> read() {
      Map<String, List<String>> rows = new HashMap<>();
      for (String line : WebJar.OWN.text("titles.txt").split("\r?\n", -1)) {
        List<String> cells = new ArrayList<>(List.of(line.split("\\|", -1)));
        rows.put(cells.remove(0), List.copyOf(cells));
      }
      return Map.copyOf(rows);
    }
  }

  private Titles() {}

  /** Translates a title such as "Note", by the site's {@code words.alerts} or else by our own. */
  static String translate(String english, Resource page, Context context) {
    // The text of an untranslated page is in the site's first language.
    String locale =
        Loose.flag(page.data().get("untranslated"), false)
            ? Loose.text(context.config().get("default_locale"), "en")
            : page.locale();
    FrontMatter data =
        !locale.isEmpty() && context.site().localized(locale).get("data") instanceof FrontMatter own
            ? own
            : context.data();
    if (Loose.map(data.get("words.alerts")).get(english.toLowerCase(Locale.ROOT))
        instanceof String title) {
      return title;
    }
    Object tag =
        Loose.first(
            locale,
            page.data().get("lang"),
            data.get("site_metadata.lang"),
            context.config().get("lang"));
    String language =
        Loose.text(tag, "en").replace('_', '-').split("-", 2)[0].toLowerCase(Locale.ROOT);
    if (language.equals("en")) {
      return english;
    }
    List<String> titles = Table.BY_LANGUAGE.getOrDefault(language, List.of());
    int column = Table.BY_LANGUAGE.getOrDefault("en", List.of()).indexOf(english);
    return column < 0 || column >= titles.size() ? english : titles.get(column);
  }
}
