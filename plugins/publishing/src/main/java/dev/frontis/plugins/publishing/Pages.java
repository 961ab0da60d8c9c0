package dev.frontis.plugins.publishing;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Bundled;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Tells kinds of page apart, and makes the generated ones. */
final class Pages {
  private static final Set<String> NOT_HTML =
      Set.of("xml", "json", "css", "scss", "sass", "js", "mjs", "txt", "svg", "webmanifest");

  private Pages() {}

  /** Returns whether an HTML file is written for the resource. */
  static boolean isHtml(Resource resource) {
    String url = resource.url();
    if (!resource.hasOutput()) {
      return false;
    }
    return switch (Names.extension(url)) {
      case "html", "htm", "xhtml" -> true;
      case "" -> !NOT_HTML.contains(Names.extension(resource.path()));
      // In "/release-1.2", what follows the dot is part of a name.
      default -> !resource.collection().equals("pages") && isMarkdown(resource.path());
    };
  }

  /** Returns whether a reader would look for this page: no redirect, error page or "page 2". */
  static boolean isDestination(Resource resource) {
    return isHtml(resource)
        && !isErrorPage(resource)
        && !resource.data().containsKey("redirect")
        && !resource.data().containsKey("prototype")
        && !isLaterPage(resource);
  }

  /** Returns whether this follows the first page of a paginated list, whose front matter it has. */
  static boolean isLaterPage(Resource resource) {
    Object number = Loose.map(resource.variables().get("paginator")).get("page");
    return number instanceof Number page && page.intValue() > 1;
  }

  static boolean isErrorPage(Resource resource) {
    String url = resource.url();
    String name =
        url.startsWith("/" + resource.locale() + "/")
            ? url.substring(resource.locale().length() + 1)
            : url;
    return name.equals("/404.html") || name.equals("/500.html");
  }

  /**
   * Returns resources by their locale. A site without locales has them all under "". In one with
   * locales, those that have none go with the default locale.
   */
  static Map<String, List<Resource>> byLocale(List<Resource> resources, Context context) {
    if (context.config().get("available_locales") == null) {
      return Map.of("", resources);
    }
    Map<String, List<Resource>> groups = new LinkedHashMap<>();
    for (Resource resource : resources) {
      groups.computeIfAbsent(resource.locale(), locale -> new ArrayList<>()).add(resource);
    }
    List<Resource> usual = groups.get(Loose.text(context.config().get("default_locale"), "en"));
    if (usual != null && groups.containsKey("")) {
      usual.addAll(groups.remove(""));
    }
    return groups;
  }

  /** Returns whether a page only repeats the default language's, for want of a translation. */
  static boolean isUntranslated(Map<?, ?> data) {
    return Loose.flag(data.get("untranslated"), false);
  }

  /** Returns the page's title, or else words made of the last part of its URL. */
  static String title(Resource resource) {
    String title = Loose.orEmpty(resource.data().get("title"));
    return title.isEmpty() ? words(key(resource.url())) : title;
  }

  /** Returns "/a/b" for all of "/a/b/", "/a/b.html" and "/a/b/index.html", and "" for the root. */
  static String key(String url) {
    String key = SiteFacts.withoutIndex(url);
    int cut = key.endsWith("/") ? 1 : key.endsWith(".html") ? 5 : 0;
    return key.substring(0, key.length() - cut);
  }

  /** Returns "Getting started" for "/docs/getting-started". */
  static String words(String key) {
    String words = Urls.decode(Names.file(key));
    return words.isEmpty() ? "Home" : capitalize(words.replace('-', ' ').replace('_', ' '));
  }

  static String capitalize(String text) {
    int first = text.isEmpty() ? 0 : text.offsetByCodePoints(0, 1);
    return text.substring(0, first).toUpperCase(Locale.ROOT) + text.substring(first);
  }

  /** Returns a page without a layout, which gives way to a file of the site at its URL. */
  static Resource generated(String url, String template) {
    return Resource.of(url.substring(1), SiteFacts.encode(url))
        .withData(FrontMatter.of(generatedData(true)))
        .withContent(template);
  }

  static Map<String, Object> generatedData(boolean fallback) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("layout", "none");
    data.put("sitemap", false);
    data.put("render_with_liquid", true);
    data.put("fallback", fallback);
    return data;
  }

  /** Returns one of this package's Liquid templates. */
  static String template(String name) {
    return Bundled.text(Pages.class, name + ".liquid");
  }

  private static boolean isMarkdown(String path) {
    return path.endsWith(".md") || path.endsWith(".markdown");
  }
}
