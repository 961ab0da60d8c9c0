package dev.frontis.plugins.locales;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives each page its locale and its URL there, and each locale its view of the site. */
final class LocalizedPages implements SiteHook {
  private final Locales locales;
  private final Dictionary dictionary;
  private final Lazy<List<Map<String, Object>>> languages = new Lazy<>(this::describeLanguages);
  private final Map<String, Object> overrides;

  LocalizedPages(Locales locales, Dictionary dictionary, Context context) {
    overrides = Loose.map(context.config().get("locale_overrides"));
    this.locales = locales;
    this.dictionary = dictionary;
  }

  @Override
  public String name() {
    return "locales";
  }

  /** Before the site's Ruby, whose generators expect each page to have its locale and its URL. */
  @Override
  public int order() {
    return Phase.NORMAL + 40;
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    return localize(resources, locales, context);
  }

  /** Returns the resources, with each that has no locale yet replaced by its translations. */
  static List<Resource> localize(List<Resource> resources, Locales locales, Context context) {
    List<Marking> markings = new ArrayList<>(resources.size());
    Set<String> keys = new HashSet<>();
    Set<List<String>> ownFiles = new HashSet<>();
    for (Resource page : resources) {
      Marking marking =
          page.locale().isEmpty() ? Marking.of(page, locales, context) : Marking.none(page.path());
      markings.add(marking);
      keys.add(marking.key());
      if (!marking.multi()) {
        marking.locales().forEach(locale -> ownFiles.add(List.of(marking.key(), locale)));
      }
    }
    Set<List<String>> written = new HashSet<>();
    for (Marking marking : markings) {
      marking.locales().forEach(locale -> written.add(List.of(marking.key(), locale)));
    }
    boolean fallsBack = Loose.flag(context.config().get("locale_fallback"), false);
    Translator translator = new Translator(locales, keys, context);
    List<Resource> all = new ArrayList<>(resources.size());
    for (int i = 0; i < resources.size(); i++) {
      Resource source = resources.get(i);
      Marking marking = markings.get(i);
      if (marking.locales().isEmpty()) {
        all.add(source);
      }
      for (String locale : marking.locales()) {
        // A file for several locales gives way to one that is written for this locale.
        if (!marking.multi() || !ownFiles.contains(List.of(marking.key(), locale))) {
          all.add(translator.in(locale, source, marking));
        }
      }
      if (fallsBack && marking.locales().contains(locales.usual())) {
        for (String locale : locales.available()) {
          if (written.add(List.of(marking.key(), locale))) {
            all.add(translator.untranslated(locale, source, marking));
          }
        }
      }
    }
    return translator.apart(all);
  }

  @Override
  public Map<String, ?> localized(String locale, Context context) {
    Map<String, Object> own = Locales.entry(locale, overrides);
    Map<String, Object> values = new LinkedHashMap<>(own);
    values.put("locale", locale);
    values.put("lang", locale.replace('_', '-'));
    values.put("languages", languages.get());
    values.put("language", language(locale));
    values.put("default_language", language(locales.usual()));
    values.put("metadata", Loose.merge(Loose.map(context.data().get("site_metadata")), own));
    Map<String, Object> words = dictionary.section(locale, "words", context);
    if (!words.isEmpty()) {
      values.put("data", context.data().deepMerge(Map.of("words", words)));
    }
    return values;
  }

  private Map<String, Object> language(String locale) {
    return languages.get().get(Math.max(locales.available().indexOf(locale), 0));
  }

  private List<Map<String, Object>> describeLanguages() {
    return locales.available().stream().map(this::describe).toList();
  }

  private Map<String, Object> describe(String code) {
    Map<String, Object> language = new Cldr(code).describe(code, locales.prefix(code));
    if (Locales.entry(code, overrides).get("language_name") instanceof String name) {
      language.put("name", name);
    }
    return language;
  }
}
