package dev.frontis.plugins.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.html.HtmlNode;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Address;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.publishing.markdown.PageMarkdown;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The pages that are offered as Markdown: where each is, and its text. */
final class MarkdownCopies {
  /** The pages by their decoded URLs. */
  private final Map<String, Resource> pages = new LinkedHashMap<>();

  private final Map<String, String> texts = new ConcurrentHashMap<>();
  private final Set<String> occupied = new HashSet<>();
  private final Set<String> covered = new HashSet<>();
  private final SiteFacts site;
  private final String basePath;

  /** {@code taken} has the decoded URLs at which the site has something already. */
  MarkdownCopies(Set<String> taken, Context context) {
    site = new SiteFacts(context);
    basePath = context.basePath();
    Set<String> sources = new HashSet<>(context.site().sources());
    for (Resource page : context.site().resources()) {
      // A generated list has nothing but what its layout shows.
      if (isOffered(page) && (!page.content().isBlank() || sources.contains(page.path()))) {
        pages.put(Urls.decode(SiteFacts.withoutIndex(page.url())), page);
        covered.add(page.url());
        if (taken.contains(Urls.decode(url(page)))) {
          occupied.add(page.url());
        }
      }
    }
  }

  private static boolean isOffered(Resource page) {
    return SearchGenerator.isSearched(page)
        && !Loose.flag(page.data().get("search.exclude"), false)
        && Loose.flag(page.data().get("llms"), true)
        && !Pages.isUntranslated(page.data());
  }

  Collection<Resource> pages() {
    return pages.values();
  }

  boolean covers(Resource page) {
    return page.hasOutput() && covered.contains(page.url());
  }

  /** Returns "/a/index.md" for "/a/", and "/a.html.md" for "/a.html". */
  static String url(Resource page) {
    String url = SiteFacts.withoutIndex(page.url());
    return url + (url.endsWith("/") ? "index.md" : ".md");
  }

  /** Returns the URL of the copy, or that of the page if a file of the site is in its place. */
  String address(Resource page) {
    return occupied.contains(page.url()) ? page.url() : url(page);
  }

  String text(Resource page, Context context) {
    String text = texts.get(page.url());
    if (text == null) {
      text = PageMarkdown.of(Pages.title(page), shown(page, context), link -> resolve(link, page));
      texts.put(page.url(), text);
    }
    return text;
  }

  /** A layout may leave the content out, and a plugin may lock it behind a password. */
  private static Html shown(Resource page, Context context) {
    Html finished = finished(page, context);
    // Most of a landing page is made by its layout, from front matter.
    if ("landing".equals(page.data().get("layout"))) {
      for (HtmlElement part : finished.elements("div")) {
        if (part.hasClass("sheet") && part.hasClass("landing")) {
          return Html.of(part.content());
        }
      }
    }
    Html content = context.html(context.site().content(page));
    String longest =
        content.texts().stream()
            .map(HtmlNode::text)
            .max(Comparator.comparingInt(String::length))
            .orElse("");
    return letters(finished.text()).contains(letters(longest)) ? content : Html.of("");
  }

  private static Html finished(Resource page, Context context) {
    String path = Urls.decode(page.url()).substring(1);
    for (String file : List.of(path, Names.normalize(path + "/index.html"), path + ".html")) {
      byte[] output = context.site().output(file).orElse(null);
      if (output != null) {
        return Html.of(new String(output, UTF_8));
      }
    }
    return Html.of("");
  }

  /** Hooks may change the white space and the punctuation of a finished page. */
  private static String letters(String text) {
    StringBuilder letters = new StringBuilder();
    text.codePoints().filter(Character::isLetterOrDigit).forEach(letters::appendCodePoint);
    return letters.toString();
  }

  /** Makes an address whole, and leads one for a page of the site to that page's copy. */
  private String resolve(String link, Resource from) {
    if (Urls.hasScheme(link) || link.startsWith("//")) {
      return link;
    }
    Address to = new Address("", basePath + from.url(), "").resolve(link);
    String beforeFragment = link.split("#", 2)[0];
    String query =
        beforeFragment.contains("?") ? beforeFragment.substring(beforeFragment.indexOf('?')) : "";
    Resource page = null;
    if (query.isEmpty() && Names.isWithin(to.path(), basePath)) {
      String url = Urls.decode(SiteFacts.withoutIndex(to.path().substring(basePath.length())));
      page = pages.getOrDefault(url, pages.get(url + "/"));
    }
    return site.host()
        + (page == null ? to.path() + query : basePath + address(page))
        + (to.fragment().isEmpty() ? "" : "#" + to.fragment());
  }
}
