package dev.frontis.plugins.locales;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Check;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lists, in {@code frontis check}, the pages and the keys that some locale lacks. */
record MissingTranslations(Locales locales, Dictionary dictionary) implements Check {
  private static final Set<String> PLURALS = Set.of("zero", "one", "two", "few", "many", "other");

  @Override
  public String name() {
    return "translations";
  }

  @Override
  public void check(Context context) {
    checkPages(context);
    for (Dictionary.Sheet sheet : dictionary.sheets(context)) {
      checkKeys(sheet, context);
    }
  }

  private void checkPages(Context context) {
    Map<String, List<Resource>> byKey = new LinkedHashMap<>();
    for (Resource page : context.site().resources()) {
      boolean written =
          !page.translationKey().contains("#")
              && !Loose.flag(page.data().get("untranslated"), false);
      if (!page.locale().isEmpty() && written && page.hasOutput()) {
        byKey.computeIfAbsent(page.translationKey(), key -> new ArrayList<>()).add(page);
      }
    }
    for (List<Resource> pages : byKey.values()) {
      Resource first =
          pages.stream()
              .filter(page -> page.locale().equals(locales.usual()))
              .findFirst()
              .orElse(pages.get(0));
      // A page that lists its locales is meant for those alone.
      Object listed = first.data().get("locales");
      List<String> missing = new ArrayList<>(locales.available());
      if (listed != null) {
        missing.retainAll(Loose.texts(listed).stream().map(locales::spelled).toList());
      }
      pages.forEach(page -> missing.remove(page.locale()));
      if (!missing.isEmpty() && context.read(first.path()).isPresent()) {
        String key = first.translationKey();
        context.report(
            Diagnostic.warning("this page has no translation into " + String.join(", ", missing))
                .in(first.path())
                .withHint(
                    "add "
                        + Names.withoutSuffix(key)
                        + "."
                        + missing.get(0)
                        + Names.suffix(key)
                        + ", or write \"locales: ["
                        + first.locale()
                        + "]\" in it"));
      }
    }
  }

  /** The default locale has the keys that the others need. */
  private void checkKeys(Dictionary.Sheet sheet, Context context) {
    for (String locale : sheet.values().keySet()) {
      if (!locales.has(locale)
          && locales.available().stream()
              .noneMatch(it -> Dictionary.language(it).equalsIgnoreCase(locale))) {
        context.report(
            Diagnostic.warning("the locale \"" + locale + "\" is not in available_locales")
                .in(sheet.file().shown())
                .at(sheet.values(), locale)
                .withHint("add it there, or remove these translations"));
      } else if (Locales.isSame(locale, locales.usual())) {
        checkKeys(sheet, locale, "", Loose.map(sheet.values().get(locale)), context);
      }
    }
  }

  private void checkKeys(
      Dictionary.Sheet sheet,
      String top,
      String section,
      Map<String, Object> entries,
      Context context) {
    for (Map.Entry<String, Object> entry : entries.entrySet()) {
      String key = section + entry.getKey();
      Map<String, Object> inner = Loose.map(entry.getValue());
      if (!PLURALS.containsAll(inner.keySet())) {
        checkKeys(sheet, top, key + ".", inner, context);
        continue;
      }
      List<String> missing =
          locales.available().stream()
              .filter(locale -> dictionary.own(locale, key, context) == null)
              .toList();
      if (!missing.isEmpty()) {
        context.report(
            Diagnostic.warning(
                    "the key \"" + key + "\" has no translation into " + String.join(", ", missing))
                .in(sheet.file().shown())
                .at(sheet.values(), top + "." + key)
                .withHint("add it to _locales/" + missing.get(0) + ".yml"));
      }
    }
  }
}
