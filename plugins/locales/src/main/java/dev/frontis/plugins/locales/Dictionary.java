package dev.frontis.plugins.locales;

import dev.frontis.api.DataFile;
import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The translations in {@code _locales}, the site's over its theme's. They are read when first
 * needed.
 */
final class Dictionary {
  /** A file of translations, whose top keys are locales. */
  record Sheet(SiteFile file, FrontMatter values) {}

  private static final String FOLDER = "_locales";

  private final Locales locales;
  private @Nullable List<Sheet> sheets;
  private FrontMatter merged = FrontMatter.empty();

  Dictionary(Locales locales) {
    this.locales = locales;
  }

  /** Returns the site's own files. */
  synchronized List<Sheet> sheets(Context context) {
    if (sheets == null) {
      List<Sheet> own = new ArrayList<>();
      FrontMatter all = FrontMatter.empty();
      for (SiteFile file : context.list(FOLDER)) {
        SiteFile themed = context.readFromTheme(file.path()).orElse(null);
        // A theme may bring many languages, each in a file of its name.
        if (themed != null && isWanted(Names.stem(file.path()))) {
          all = byTag(read(themed, context)).deepMerge(all);
        }
        if (themed == null || !themed.shown().equals(file.shown())) {
          Sheet sheet = new Sheet(file, read(file, context));
          own.add(sheet);
          all = all.deepMerge(byTag(sheet.values));
        }
      }
      merged = all;
      sheets = own;
    }
    return sheets;
  }

  private boolean isWanted(String stem) {
    return !stem.matches("[a-z]{2}")
        || language(locales.usual()).equals(stem)
        || locales.available().stream().anyMatch(it -> language(it).equals(stem));
  }

  private static FrontMatter read(SiteFile file, Context context) {
    if (file.path().endsWith(".rb")) {
      context.report(
          Diagnostic.warning("translations in Ruby are not read")
              .in(file.shown())
              .withHint("write them as YAML or JSON"));
    }
    if (Names.file(file.path()).startsWith(".") || !context.loaders().readsData(file.path())) {
      return FrontMatter.empty();
    }
    DataFile parsed = context.loaders().readData(file.shown(), file.bytes());
    parsed.warnings().forEach(context::report);
    return parsed.value() instanceof FrontMatter values ? values : FrontMatter.empty();
  }

  /** Returns the entry of a dotted key in a locale or in its language, so "pt" serves "pt-BR". */
  @Nullable Object own(String locale, String key, Context context) {
    FrontMatter all;
    synchronized (this) {
      sheets(context);
      all = merged;
    }
    Object entry = lookUp(all, locale, key);
    return entry != null ? entry : lookUp(all, language(locale), key);
  }

  /** Returns the entries under a key: those of the locale over those of its language. */
  Map<String, Object> section(String locale, String key, Context context) {
    return Loose.merge(
        Loose.map(own(language(locale), key, context)), Loose.map(own(locale, key, context)));
  }

  static String language(String locale) {
    return tag(locale).split("-", 2)[0];
  }

  /** Returns the one spelling under which a locale's translations are kept. */
  private static String tag(String locale) {
    return locale.replace('_', '-').toLowerCase(Locale.ROOT);
  }

  private static FrontMatter byTag(FrontMatter sheet) {
    FrontMatter tagged = FrontMatter.empty();
    for (String locale : sheet.keySet()) {
      tagged = tagged.deepMerge(Map.of(tag(locale), Loose.map(sheet.get(locale))));
    }
    return tagged;
  }

  private static @Nullable Object lookUp(Map<String, Object> all, String locale, String key) {
    Object entry = all.get(tag(locale));
    for (String part : key.split("\\.", -1)) {
      entry = Loose.map(entry).get(part);
    }
    return entry;
  }
}
