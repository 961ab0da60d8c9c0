package dev.frontis.plugins.locales;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Loose;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * jekyll-polyglot: the whole site is built once for each language. Of the pages that share a URL or
 * a {@code page_id}, each edition keeps the one in its language, or else the one in the default
 * language.
 */
final class Polyglot implements SiteHook {
  private static final Pattern LANGUAGE =
      Pattern.compile("[a-z]{2,3}(?:[_-](?:[A-Za-z]{2}){1,2}){0,2}");

  private final FrontMatter config;
  private final String usual;
  private final String active;
  private final List<String> languages;

  /** What an edition in another language leaves out, and does not point its links at. */
  private final List<String> shared = new ArrayList<>();

  Polyglot(Context context) {
    config = context.config();
    usual = Loose.text(config.get("default_lang"), "en");
    active = Loose.text(config.get("active_lang"), usual);
    languages = List.copyOf(new LinkedHashSet<>(Loose.texts(config.get("languages"))));
    for (String path : Loose.texts(config.get("exclude_from_localization"))) {
      shared.add(
          !path.endsWith("/") && new File(context.source().toFile(), path).isDirectory()
              ? path + "/"
              : path);
    }
  }

  /** Returns the gem's defaults, and the settings of the main edition. */
  static Map<String, ?> settings(FrontMatter config) {
    String usual = Loose.text(config.get("default_lang"), "en");
    Map<String, Object> settings = activate(usual, config);
    settings.put("default_lang", usual);
    settings.put(
        "languages",
        config.get("languages") == null ? List.of("en") : Loose.texts(config.get("languages")));
    return settings;
  }

  private static Map<String, Object> activate(String language, FrontMatter config) {
    Map<String, Object> settings = new LinkedHashMap<>(Map.of("active_lang", language));
    for (String name : Loose.texts(config.get("lang_vars"))) {
      settings.put(name, language);
    }
    return settings;
  }

  List<SiteExtension> extensions() {
    return List.of(
        this,
        new PolyglotLinks(config, usual, active, languages, shared),
        new PolyglotTags.Headers("I18n_Headers", usual, active, languages),
        new PolyglotTags.Headers("i18n_headers", usual, active, languages),
        new PolyglotTags.StaticHref("Static_Href"),
        new PolyglotTags.StaticHref("static_href"));
  }

  @Override
  public String name() {
    return "polyglot";
  }

  @Override
  public Map<String, Map<String, ?>> editions(Context context) {
    Map<String, Map<String, ?>> editions = new LinkedHashMap<>();
    for (String language : languages) {
      if (!language.equals(usual)) {
        Map<String, Object> settings = activate(language, config);
        List<String> excluded = new ArrayList<>(Loose.texts(config.get("exclude")));
        excluded.addAll(shared);
        settings.put("exclude", excluded);
        editions.put(language, settings);
      }
    }
    return editions;
  }

  /** The data in a folder that is named after a language lies over the rest. */
  @Override
  public Map<String, ?> data(Context context) {
    return Loose.merge(Loose.map(context.data().get(usual)), Loose.map(context.data().get(active)));
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    Map<String, Resource> chosen = new LinkedHashMap<>();
    Map<String, String> chosenLanguages = new HashMap<>();
    Map<String, Map<String, String>> permalinks = new HashMap<>();
    for (Resource resource : resources) {
      String url = withoutLanguage(resource.url());
      String id = Loose.text(resource.data().get("page_id"), url);
      String key = resource.collection() + "\n" + id;
      String language = languageOf(resource);
      List<String> only = Loose.texts(resource.data().get("lang-exclusive"));
      String rival = chosenLanguages.get(id);
      boolean beaten = active.equals(rival) || (usual.equals(rival) && !language.equals(active));
      if (language.equals(usual) || languages.contains(language)) {
        permalinks.computeIfAbsent(key, it -> new LinkedHashMap<>()).put(language, url);
      }
      if (!beaten && (only.isEmpty() || only.contains(active))) {
        // The gem sets the permalink after Jekyll has worked out the URL, which therefore stays.
        chosen.put(
            key,
            resource.withData(
                resource.data().with("permalink", url).with("rendered_lang", language)));
        chosenLanguages.put(id, language);
      }
    }
    chosen.replaceAll(
        (key, page) -> withTranslations(page, permalinks.getOrDefault(key, Map.of())));
    return List.copyOf(chosen.values());
  }

  /** Adds what later versions of the gem tell a page, given its permalink in each language. */
  private Resource withTranslations(Resource page, Map<String, String> permalinks) {
    Set<String> missing = new LinkedHashSet<>(List.of(usual));
    missing.addAll(languages);
    missing.removeAll(permalinks.keySet());
    FrontMatter data =
        page.data()
            .with("permalink_lang", permalinks)
            .with("available_languages", List.copyOf(permalinks.keySet()))
            .with("missing_languages", permalinks.size() > 1 ? List.copyOf(missing) : List.of());
    // A switch of language keeps the path, so each translation's path must lead to this page.
    Set<String> others = new LinkedHashSet<>(permalinks.values());
    others.remove(Loose.orEmpty(data.get("permalink")));
    if (!others.isEmpty()) {
      others.addAll(Loose.texts(data.get("redirect_from")));
      data = data.with("redirect_from", List.copyOf(others));
    }
    return page.withData(data);
  }

  /** The files of a theme are left out here, since {@code exclude} does not reach them. */
  @Override
  public List<StaticFile> files(List<StaticFile> files, Context context) {
    return active.equals(usual)
        ? files
        : files.stream()
            .map(
                file ->
                    shared.stream().anyMatch(file.path()::startsWith)
                        ? file.withOutput(false)
                        : file)
            .toList();
  }

  /** Takes "/de/", ".de/" and ".de." out of a URL. */
  private String withoutLanguage(String url) {
    String plain = url;
    for (String language : languages) {
      if (plain.contains(language)) {
        plain = plain.replaceAll("[/.]" + Pattern.quote(language) + "[/.]", "/");
      }
    }
    return plain;
  }

  private String languageOf(Resource resource) {
    String own = Loose.text(resource.data().get("lang"), "");
    if (!own.isEmpty() || !Loose.flag(config.get("lang_from_path"), false)) {
      return own.isEmpty() ? usual : own;
    }
    String[] names = resource.path().split("/", -1);
    if (names[0].startsWith("_") && names.length > 2 && LANGUAGE.matcher(names[1]).matches()) {
      return names[1];
    }
    // Later versions of the gem find a listed language anywhere in the path, as in about.de.md.
    for (String part : resource.path().split("[./]", -1)) {
      if (languages.contains(part)) {
        return part;
      }
    }
    return names.length > 1 && LANGUAGE.matcher(names[0]).matches() ? names[0] : usual;
  }
}
