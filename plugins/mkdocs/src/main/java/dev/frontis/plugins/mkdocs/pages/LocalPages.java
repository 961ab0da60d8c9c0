package dev.frontis.plugins.mkdocs.pages;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The Markdown pages of one language, which in most projects are all of them.
 *
 * @param locale "" in a project that has one language
 * @param byName each page by its {@link #name}, in the order of MkDocs
 */
public record LocalPages(String locale, Map<String, Resource> byName, Context context) {
  /** The key of a page's data that holds its name, where that is not its translation key. */
  public static final String NAME = "docs_path";

  /** The key of a page's data that holds the title which {@code nav} gives it. */
  public static final String NAV_TITLE = "nav_title";

  public static List<LocalPages> of(List<Resource> resources, Context context) {
    Map<String, Map<String, Resource>> byLocale = new LinkedHashMap<>();
    for (Resource page : resources) {
      if (page.hasOutput() && context.site().isMarkdown(page.path())) {
        byLocale
            .computeIfAbsent(page.locale(), locale -> new TreeMap<>(PagePaths::compare))
            .putIfAbsent(name(page), page);
      }
    }
    List<LocalPages> all = new ArrayList<>();
    byLocale.forEach(
        (locale, pages) -> all.add(new LocalPages(locale, new LinkedHashMap<>(pages), context)));
    return all;
  }

  /** Returns the path of a page without its language: "a.md" for "a.de.md" and for "de/a.md". */
  public static String name(Resource page) {
    return page.locale().isEmpty()
        ? page.path()
        : Loose.text(page.data().get(NAME), page.translationKey());
  }

  /** Returns the title that MkDocs knows a page by, which is that in {@code nav} if it has one. */
  public static String title(Resource page) {
    return Loose.orEmpty(Loose.first(page.data().get(NAV_TITLE), page.data().get("title")));
  }

  /** Returns a problem placed where a page first has some text. */
  public static Diagnostic at(Resource page, String text, Diagnostic problem, Context context) {
    String content = page.content();
    int at = Math.max(content.indexOf(text), 0);
    int above = (int) content.chars().limit(at).filter(c -> c == '\n').count();
    String shown = context.read(page.path()).map(SiteFile::shown).orElse(page.path());
    return problem.in(shown).at(page.contentLine() + above, at - content.lastIndexOf('\n', at - 1));
  }

  /** Returns what the URLs of this language start with, such as "/de", or "". */
  public String prefix() {
    return Loose.orEmpty(localized().get("language.prefix"));
  }

  /** Returns the URL, without the base path, that a page of this name has in this language. */
  public String urlOf(String name) {
    return prefix() + PagePaths.urlOf(name, context.config());
  }

  /** Returns a new page in this language, with a title and no text. */
  public Resource newPage(String name, String title) {
    FrontMatter data = FrontMatter.of(Map.of("title", title, "render_with_liquid", false));
    return inLanguage(Resource.of(name, urlOf(name)).withData(data), name, name);
  }

  /** Returns a page as one of this language, which shares {@code key} with its translations. */
  public Resource inLanguage(Resource page, String name, String key) {
    return locale.isEmpty()
        ? page
        : page.withLocale(locale, key)
            .withData(page.data().with("locale", locale).with(NAME, name));
  }

  /** Returns a setting of the site, or what stands for it in this language. */
  public String setting(String key) {
    return Loose.orEmpty(Loose.first(localized().get(key), context.config().get(key)));
  }

  /** Returns the language of the pages, in which dates are written. */
  public Locale language() {
    return Locale.forLanguageTag(Loose.text(Loose.first(setting("lang")), "en").replace('_', '-'));
  }

  /** Returns one of the theme's words. */
  public String word(String key, String otherwise) {
    return Loose.text(
        Loose.first(localized().get("data.words." + key), context.data().get("words." + key)),
        otherwise);
  }

  /** Finds a file, such as {@code .pages}, that may lie in the folder of a language. */
  public Optional<SiteFile> read(String name) {
    if (locale.isEmpty()) {
      return context.read(name);
    }
    String usual = Loose.orEmpty(context.config().get("default_locale"));
    return context
        .read(Names.join(locale, name))
        .or(() -> context.read(Names.join(usual, name)))
        .or(() -> context.read(name));
  }

  private FrontMatter localized() {
    return locale.isEmpty() ? FrontMatter.empty() : context.site().localized(locale);
  }
}
