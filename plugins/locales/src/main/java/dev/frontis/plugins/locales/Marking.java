package dev.frontis.plugins.locales;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the name and the front matter of a source file say of its languages.
 *
 * @param locales those in which it is written; none for a file that is no page, such as a style
 *     sheet
 * @param key its path without the locale, which its translations share
 * @param suffix what was taken from the end of its name, such as ".de", or ""
 * @param multi whether it is one file for several locales
 */
record Marking(List<String> locales, String key, String suffix, boolean multi) {
  private static final String MULTI = "multi";

  /** Returns the marking of a file that is left as it is. */
  static Marking none(String path) {
    return new Marking(List.of(), path, "", false);
  }

  static Marking of(Resource page, Locales site, Context context) {
    FrontMatter data = page.data();
    String path = page.path();
    String stem = Names.withoutSuffix(path);
    String named = Names.suffix(stem).replace(".", "");
    String suffix = named.equals(MULTI) || site.has(named) ? "." + named : "";
    String key = stem.substring(0, stem.length() - suffix.length()) + Names.suffix(path);
    String top = key.split("/", 2)[0];

    String locale = Loose.text(data.get("locale"), "");
    if (!locale.isEmpty() && !locale.equals(MULTI) && !site.has(locale)) {
      unknown(locale, page, "locale", site, context);
      locale = "";
    }
    for (String other : Loose.map(data.get("locale_overrides")).keySet()) {
      if (!site.has(other)) {
        unknown(other, page, "locale_overrides." + other, site, context);
      }
    }
    String own =
        firstOf(
            site,
            written(data, "locale"),
            written(data, "language"),
            written(data, "lang"),
            named,
            top);
    boolean saysMany =
        named.equals(MULTI)
            || MULTI.equals(written(data, "locale"))
            || "all".equals(written(data, "locales"));
    // A default may speak for a whole site, and must not outweigh what one file says.
    if (saysMany
        || (own.isEmpty() && (locale.equals(MULTI) || "all".equals(data.get("locales"))))) {
      Object wanted = saysMany ? written(data, "locales") : data.get("locales");
      return new Marking(listed(wanted, page, site, context), key, suffix, true);
    }
    locale = firstOf(site, own, locale, data.get("language"), data.get("lang"));
    if (locale.isEmpty() && !Names.isHtml("page" + context.site().outputSuffix(path))) {
      return none(path);
    }
    locale = locale.isEmpty() ? site.usual() : locale;
    return new Marking(List.of(locale), withoutFolder(key, locale), suffix, false);
  }

  private static String withoutFolder(String path, String locale) {
    StringBuilder kept = new StringBuilder();
    for (String folder : Names.folder(path).split("/", -1)) {
      if (!folder.isEmpty() && !Locales.isSame(folder, locale)) {
        kept.append(folder).append('/');
      }
    }
    return kept + Names.file(path);
  }

  /** Returns a value that the file itself has, and not one from a default. */
  private static @Nullable Object written(FrontMatter data, String key) {
    return data.position(key).isPresent() ? data.get(key) : null;
  }

  /** Returns the first sign that is one of the site's locales, or "". */
  private static String firstOf(Locales site, @Nullable Object... signs) {
    for (Object sign : signs) {
      if (sign instanceof String text && site.has(text)) {
        return site.spelled(text);
      }
    }
    return "";
  }

  private static List<String> listed(
      @Nullable Object wanted, Resource page, Locales site, Context context) {
    if (!(wanted instanceof List<?>)) {
      return site.available();
    }
    Set<String> locales = new LinkedHashSet<>();
    for (String locale : Loose.texts(wanted)) {
      if (site.has(locale)) {
        locales.add(site.spelled(locale));
      } else {
        unknown(locale, page, "locales", site, context);
      }
    }
    return locales.isEmpty() ? List.of(site.usual()) : List.copyOf(locales);
  }

  private static void unknown(
      String locale, Resource page, String key, Locales site, Context context) {
    context.report(
        Diagnostic.warning("the locale \"" + locale + "\" is not in available_locales")
            .in(page.path())
            .at(page.data(), key)
            .withHint(
                Spelling.hint(
                    locale,
                    site.available(),
                    "add it there, or use one of " + String.join(", ", site.available()))));
  }
}
