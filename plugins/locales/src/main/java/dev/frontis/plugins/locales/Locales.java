package dev.frontis.plugins.locales;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The site's settings for languages.
 *
 * @param available the locales in the order of the config; none in a site that does not list any
 * @param usual the default locale
 * @param prefixesUsual whether the default locale has a folder of its own too
 */
record Locales(List<String> available, String usual, boolean prefixesUsual) {
  static Locales of(Context context) {
    FrontMatter config = context.config();
    List<String> available = new ArrayList<>();
    String usual = Loose.text(config.get("default_locale"), "en");
    for (String locale : Loose.texts(config.get("available_locales"))) {
      if (find(locale, available) == null) {
        // Other parts of a build compare a page's locale with default_locale as it is spelled.
        available.add(isSame(locale, usual) ? usual : locale);
      }
    }
    for (String locale : available) {
      // A locale becomes the name of a folder, and the value of an attribute.
      if (!locale.matches("[A-Za-z]{2,8}([-_][A-Za-z0-9]{1,8})*")
          || locale.equals("false")
          || locale.equals("multi")) {
        String hint =
            locale.equals("false")
                ? "put quotes around \"no\""
                : "write a language's code, such as de or pt-BR";
        context.report(
            context.atSetting(
                "available_locales",
                Diagnostic.error("\"" + locale + "\" is not a locale").withHint(hint)));
      }
    }
    if (!available.isEmpty() && !available.contains(usual)) {
      Diagnostic warning =
          Diagnostic.warning("the default locale \"" + usual + "\" is not in available_locales")
              .withHint("list it there, or set \"default_locale: " + available.get(0) + "\"");
      context.report(
          context.atSetting(
              config.has("default_locale") ? "default_locale" : "available_locales", warning));
      available.add(0, usual);
    }
    return new Locales(
        List.copyOf(available), usual, Loose.flag(config.get("prefix_default_locale"), false));
  }

  boolean isOn() {
    return !available.isEmpty();
  }

  boolean has(String locale) {
    return isSame(locale, usual) || find(locale, available) != null;
  }

  /** Returns a locale as the config spells it, or as it is if the site does not have it. */
  String spelled(String locale) {
    return isSame(locale, usual)
        ? usual
        : Objects.requireNonNullElse(find(locale, available), locale);
  }

  /** Returns the entry of a locale in a map whose keys are locales, however they are spelled. */
  static Map<String, Object> entry(String locale, @Nullable Object byLocale) {
    Map<String, Object> merged = Map.of();
    for (Map.Entry<String, Object> entry : Loose.map(byLocale).entrySet()) {
      if (isSame(entry.getKey(), locale)) {
        merged = Loose.merge(merged, Loose.map(entry.getValue()));
      }
    }
    return merged;
  }

  /** Case means nothing in a language tag (RFC 5646), and many tools write "_" for its "-". */
  static boolean isSame(String locale, String other) {
    return locale.replace('_', '-').equalsIgnoreCase(other.replace('_', '-'));
  }

  private static @Nullable String find(String locale, List<String> among) {
    for (String known : among) {
      if (isSame(locale, known)) {
        return known;
      }
    }
    return null;
  }

  /** Returns what the URLs of a locale start with, such as "/de", or "". */
  String prefix(String locale) {
    return has(locale) && (prefixesUsual || !isSame(locale, usual)) ? "/" + spelled(locale) : "";
  }

  /** Returns the locale of the page that is being rendered. */
  String current(Context context) {
    Resource page = context.page().orElse(null);
    return page == null
        ? usual
        : page.locale().isEmpty() ? Loose.text(page.data().get("locale"), usual) : page.locale();
  }

  /** Returns the locale of a page as templates see it. */
  String of(@Nullable Object page) {
    Map<String, Object> keys = Loose.map(page);
    return Loose.text(
        Loose.first(Loose.map(keys.get("data")).get("locale"), keys.get("locale")), usual);
  }
}
