package dev.frontis.plugins.mkdocs.config;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The languages that the plugin mkdocs-static-i18n lists, in today's form or in that before its
 * version 1.
 *
 * @param usual the default locale
 */
public record Languages(List<Language> all, String usual) {
  /**
   * One language.
   *
   * @param options those that it has in the list, such as {@code name} and {@code nav}
   * @param at the dotted key at which they stand among the plugin's options
   */
  public record Language(String locale, FrontMatter options, boolean isBuilt, String at) {}

  /** What a language may have of its own. */
  private static final List<String> OWN =
      List.of("site_name", "site_description", "site_author", "copyright", "theme", "extra");

  public static Languages of(Map<String, Object> plugin) {
    Map<String, FrontMatter> listed = new LinkedHashMap<>();
    Map<String, String> keys = new HashMap<>();
    String usual = Loose.text(plugin.get("default_language"), "");
    if (plugin.get("languages") instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        FrontMatter own = FrontMatter.of(Loose.map(list.get(i)));
        // YAML reads the code of Norwegian as false.
        String locale = own.getString("locale").orElse("null").replace("false", "no");
        listed.put(locale, own);
        keys.put(locale, "languages." + i);
        usual = Loose.flag(own.get("default"), false) ? locale : usual;
      }
    } else {
      listed.put(usual, FrontMatter.empty());
      Loose.map(plugin.get("languages"))
          .forEach(
              (locale, own) ->
                  listed.put(
                      locale,
                      FrontMatter.of(
                              own instanceof String name ? Map.of("name", name) : Loose.map(own))
                          .with(
                              "nav_translations",
                              Loose.map(plugin.get("nav_translations")).get(locale))));
      listed.remove("default");
    }
    String only = Loose.text(plugin.get("build_only_locale"), "");
    List<Language> all = new ArrayList<>();
    listed.forEach(
        (locale, own) -> {
          boolean built = only.isEmpty() ? Loose.flag(own.get("build"), true) : only.equals(locale);
          all.add(
              new Language(
                  locale,
                  own,
                  built && !locale.equals("null"),
                  keys.getOrDefault(locale, "languages." + locale)));
        });
    return new Languages(all, only.isEmpty() ? usual : only);
  }

  public List<String> built() {
    return all.stream().filter(Language::isBuilt).map(Language::locale).toList();
  }

  public @Nullable Language find(String locale) {
    return all.stream().filter(it -> it.locale().equals(locale)).findFirst().orElse(null);
  }

  /**
   * Returns the settings of Frontis for these languages; none if there is no default among them.
   */
  Map<String, Object> settings(FrontMatter project) {
    if (usual.isEmpty() || !built().contains(usual)) {
      return Map.of();
    }
    FrontMatter plain = project.without("plugins");
    FrontMatter shared = Translation.of(plain);
    Map<String, Object> overrides = new LinkedHashMap<>();
    for (Language language : all) {
      Map<String, Object> own = new LinkedHashMap<>(language.options());
      own.keySet().retainAll(OWN);
      // A language has those settings of its own that its options would change in the project.
      Map<String, Object> changed = new LinkedHashMap<>(Translation.of(plain.deepMerge(own)));
      changed
          .entrySet()
          .removeIf(
              it ->
                  it.getKey().equals("mkdocs")
                      || Objects.equals(it.getValue(), shared.get(it.getKey())));
      changed.put("language_name", language.options().get("name"));
      if (language.isBuilt()) {
        overrides.put(language.locale(), changed);
      }
    }
    return Map.of(
        "available_locales", built(), "default_locale", usual, "locale_overrides", overrides);
  }
}
