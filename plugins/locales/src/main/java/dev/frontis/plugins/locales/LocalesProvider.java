package dev.frontis.plugins.locales;

import dev.frontis.api.site.ConfigHook;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.Schema;
import dev.frontis.api.site.SiteExtension;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Creates what a site needs for its languages: Bridgetown's locales, or jekyll-polyglot. */
public final class LocalesProvider implements ExtensionProvider, Declaration, ConfigHook {
  private static final String POLYGLOT = "jekyll-polyglot";

  @Override
  public String name() {
    return "locales";
  }

  @Override
  public Set<String> features() {
    return Set.of(POLYGLOT);
  }

  @Override
  public Map<String, ?> configure(Context context) {
    return context.hasFeature(POLYGLOT) ? Polyglot.settings(context.config()) : Map.of();
  }

  @Override
  public void declareSettings(Schema schema) {
    schema.add(Schema.Type.TEXTS, "available_locales");
    schema.add(Schema.Type.TEXT, "default_locale");
    schema.add(Schema.Type.FLAG, "prefix_default_locale", "locale_fallback");
    schema.add(Schema.Type.MAP, "locale_overrides");
  }

  @Override
  public List<String> watchedFolders(Context context) {
    return List.of("_locales");
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    if (context.hasFeature(POLYGLOT)) {
      return new Polyglot(context).extensions();
    }
    if (!context.hasFeature("locales")) {
      return List.of();
    }
    // The filters work in any site, since one language is enough for a file of words.
    Locales locales = Locales.of(context);
    Dictionary dictionary = new Dictionary(locales);
    Translate translate = new Translate(locales, dictionary);
    List<SiteExtension> all =
        new ArrayList<>(
            List.of(translate, new Localize(locales, dictionary), new InLocale(locales)));
    if (locales.isOn()) {
      all.addAll(
          List.of(
              new LocalizedPages(locales, dictionary, context),
              new LatePages(locales),
              new LocalePlaceholder("locale", locales),
              new LocalePlaceholder("lang", locales),
              new LanguageLinks(locales),
              new MissingTranslations(locales, dictionary)));
    }
    return all;
  }
}
