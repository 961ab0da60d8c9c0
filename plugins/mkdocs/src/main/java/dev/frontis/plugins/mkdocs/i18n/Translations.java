package dev.frontis.plugins.mkdocs.i18n;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.plugins.mkdocs.config.Languages;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import dev.frontis.plugins.mkdocs.pages.PagePaths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives each page and each file its language and its address there. */
public final class Translations implements SiteHook {
  private final Structure structure;
  private final boolean fallsBack;

  private Translations(Structure structure, boolean fallsBack) {
    this.structure = structure;
    this.fallsBack = fallsBack;
  }

  public static List<SiteExtension> extensions(Options options, Context context) {
    Languages languages = Languages.of(options.values());
    if (languages.usual().isEmpty() || !languages.built().contains(languages.usual())) {
      throw options.error(
          "languages",
          "the plugin i18n has no default language to build",
          "give one of its languages \"default: true\"");
    }
    for (Languages.Language language : languages.all()) {
      if (language.options().get("fixed_link") != null) {
        context.report(
            options.warning(
                language.at() + ".fixed_link",
                "the language switch leads only to this site's own pages, so \"fixed_link\" has no effect",
                "link to that address from nav"));
      }
    }
    Structure structure =
        new Structure(
            languages,
            options.choice("docs_structure", "suffix", "suffix", "folder").equals("folder"));
    return List.of(
        structure,
        new Translations(structure, options.flag("fallback_to_default", true)),
        new TranslatedLinks(structure),
        new TranslatedTitles(languages));
  }

  @Override
  public String name() {
    return "mkdocs_i18n";
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    List<Resource> all = new ArrayList<>();
    Map<String, Map<String, Resource>> byName = new LinkedHashMap<>();
    for (Resource page : resources) {
      if (!context.site().isMarkdown(page.path())) {
        all.add(page);
        continue;
      }
      Resource other =
          byName
              .computeIfAbsent(structure.nameOf(page.path()), name -> new LinkedHashMap<>())
              .put(structure.localeOf(page.path()), page);
      if (other != null) {
        context.report(
            LocalPages.at(
                page,
                "",
                Diagnostic.error("this and " + other.path() + " are one page in one language")
                    .withHint("remove one of the two"),
                context));
      }
    }
    byName.forEach(
        (name, written) -> {
          Resource usual = written.get(structure.languages().usual());
          // A link to the key leads to the reader's language, and links name the default's file.
          String key = structure.inFolders() && usual != null ? usual.path() : name;
          for (String locale : structure.languages().built()) {
            Resource own = written.get(locale);
            if (own != null) {
              all.add(in(locale, own, name, key, context));
            } else if (fallsBack && usual != null) {
              all.add(untranslated(in(locale, usual, name, key, context), name, context));
            }
          }
        });
    return all;
  }

  private Resource in(String locale, Resource page, String name, String key, Context context) {
    // With "locales", a check does not ask for translations that the plugin never needed.
    FrontMatter data =
        page.data()
            .deepMerge(Map.of("locale", locale, "locales", List.of(locale), LocalPages.NAME, name));
    if (Loose.flag(data.get("untitled"), false)) {
      String ofIndex = Names.folder(name).isEmpty() ? "Home" : "Index";
      data =
          data.with("title", PagePaths.isIndex(name) ? ofIndex : PagePaths.words(Names.stem(name)));
    }
    return page.withLocale(locale, key)
        .withData(data)
        .withUrl(structure.prefix(locale) + PagePaths.urlOf(name, context.config()));
  }

  private static Resource untranslated(Resource page, String name, Context context) {
    String original =
        Loose.orEmpty(context.config().get("url"))
            + context.basePath()
            + PagePaths.urlOf(name, context.config());
    return page.withData(
        page.data()
            .deepMerge(Map.of("untranslated", true, "sitemap", false, "canonical_url", original)));
  }

  @Override
  public List<StaticFile> files(List<StaticFile> files, Context context) {
    List<StaticFile> all = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (StaticFile file : files) {
      String locale = structure.localeIn(file.path());
      if (!locale.isEmpty()) {
        String url =
            structure.prefix(locale) + "/" + Escapes.urlPath(structure.nameOf(file.path()));
        all.add(file.withUrl(url));
        taken.add(url);
      }
    }
    for (StaticFile file : files) {
      if (structure.localeIn(file.path()).isEmpty() && !taken.contains(file.url())) {
        all.add(file);
      }
    }
    return all;
  }
}
