package dev.frontis.plugins.locales;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Makes the resource of a source file in one locale.
 *
 * @param keys the translation keys of all pages
 */
record Translator(Locales locales, Set<String> keys, Context context) {
  Resource in(String locale, Resource source, Marking marking) {
    FrontMatter data =
        named(source, marking)
            .deepMerge(Locales.entry(locale, source.data().get("locale_overrides")))
            .with("locale", locale);
    // A redirect has one address, which leads to the first language of its page.
    if (!locale.equals(
            marking.locales().contains(locales.usual())
                ? locales.usual()
                : marking.locales().get(0))
        && data.containsKey("redirect_from")) {
      data = data.without("redirect_from");
    }
    String permalink = Loose.text(data.get("permalink"), "");
    boolean standsForMany =
        data.get("prototype") instanceof Map<?, ?> || data.get("generate") instanceof Map<?, ?>;
    if (standsForMany && !permalink.isEmpty()) {
      // Such a page's generator fills in its permalink, and knows nothing of locales.
      String plain = permalink.replace(":locale", "").replace(":lang", "");
      boolean prefixed =
          !plain.equals(permalink)
              || marking.locales().size() > 1
              || !marking.locales().contains(locale);
      data =
          data.with("permalink", Urls.tidy((prefixed ? locales.prefix(locale) : "") + "/" + plain));
    }
    Resource page = source.withData(data).withLocale(locale, marking.key());
    boolean styled = standsForMany || (permalink.isEmpty() && isStyled(page.collection()));
    String url =
        context
            .site()
            .permalink(
                page.withPath(styled ? marking.key() : withoutSuffix(source.path(), marking)));
    // Hosts look for /404.html at the root.
    boolean stays = !styled || (locale.equals(locales.usual()) && url.equals("/404.html"));
    return page.withUrl(stays ? url : locales.prefix(locale) + url);
  }

  /** Returns a page of the default locale as the stand-in for a translation that is missing. */
  Resource untranslated(String locale, Resource source, Marking marking) {
    Resource page = in(locale, source, marking);
    String home = Loose.orEmpty(context.config().get("url")) + context.basePath();
    return page.withData(
        page.data()
            .deepMerge(Map.of("untranslated", true, "sitemap", false))
            .with("canonical_url", home + in(locales.usual(), source, marking).url()));
  }

  /**
   * Translations that a permalink without {@code :locale} puts at one URL each get their locale's
   * folder.
   */
  List<Resource> apart(List<Resource> pages) {
    Map<String, Set<String>> localesByUrl = new HashMap<>();
    for (Resource page : pages) {
      if (!page.locale().isEmpty()) {
        localesByUrl.computeIfAbsent(page.url(), url -> new HashSet<>()).add(page.locale());
      }
    }
    List<Resource> apart = new ArrayList<>(pages.size());
    for (Resource page : pages) {
      boolean shares =
          !page.locale().isEmpty() && localesByUrl.getOrDefault(page.url(), Set.of()).size() > 1;
      boolean stays =
          !shares
              || page.url().startsWith("/" + page.locale() + "/")
              || (page.locale().equals(locales.usual()) && page.url().equals("/404.html"));
      apart.add(stays ? page : page.withUrl(locales.prefix(page.locale()) + page.url()));
    }
    return apart;
  }

  /**
   * The permalink styles, such as "pretty", start with the locale. A pattern does only where it
   * says so.
   */
  private boolean isStyled(String collection) {
    FrontMatter config = context.config();
    Object own = Loose.map(Loose.map(config.get("collections")).get(collection)).get("permalink");
    String permalink =
        Loose.text(own, collection.equals("posts") ? Loose.text(config.get("permalink"), "") : "");
    return !permalink.contains("/") && !permalink.contains(":");
  }

  private static String withoutSuffix(String path, Marking marking) {
    return less(Names.withoutSuffix(path), marking.suffix()) + Names.suffix(path);
  }

  /**
   * Returns the page's data with the slug and the title that it would have without the locale in
   * its name.
   */
  private FrontMatter named(Resource source, Marking marking) {
    FrontMatter data = source.data();
    String path = source.path();
    String suffix = marking.suffix();
    if (suffix.isEmpty()) {
      return data;
    }
    String folder = Names.folder(marking.key());
    String name = Names.stem(marking.key());
    String folderName = Names.file(folder).replaceFirst("^\\d{4}-\\d\\d?-\\d\\d?-", "");
    boolean readme =
        name.equalsIgnoreCase("README")
            && context.hasFeature("optional-front-matter")
            && !keys.contains(Names.join(folder, "index" + Names.suffix(path)));
    if (data.position("slug").isEmpty()) {
      String slug = less(Loose.text(data.get("slug"), ""), suffix);
      boolean bundle =
          slug.equals("index") && !source.collection().equals("pages") && folder.contains("/");
      data = data.with("slug", readme ? "index" : bundle ? folderName : slug);
    }
    String title = Loose.text(data.get("title"), "");
    if (data.position("title").isEmpty()
        && !data.containsKey("title_from_heading")
        && title
            .toLowerCase(Locale.ROOT)
            .contains(suffix.toLowerCase(Locale.ROOT).replace('-', ' '))) {
      String words =
          readme || name.equals("index")
              ? folderName.replace('-', ' ')
              : title.substring(0, title.length() - suffix.length());
      data =
          data.with(
              "title",
              words.isEmpty()
                  ? "Home"
                  : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
    }
    return data;
  }

  private static String less(String text, String suffix) {
    return text.endsWith(suffix) ? text.substring(0, text.length() - suffix.length()) : text;
  }
}
