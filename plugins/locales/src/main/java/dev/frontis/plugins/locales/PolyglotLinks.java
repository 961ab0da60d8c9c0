package dev.frontis.plugins.locales;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.html.Html;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;

/**
 * Points the links of an edition's pages into that edition, as jekyll-polyglot does. The gem
 * replaces the text {@code href="…"} wherever it stands, so it moves the links in scripts and feeds
 * too.
 */
final class PolyglotLinks implements HtmlHook, RenderHook {
  /** What {@code static_href} writes for "href", so that the link is left alone here. */
  static final String STATIC = "ferh=";

  private static final String HREF = "href=\"";

  private final String usual;
  private final String active;
  private final String base;
  private final String host;

  /** The beginnings of paths that are the same in every language. */
  private final List<String> untouched = new ArrayList<>();

  PolyglotLinks(
      FrontMatter config,
      String usual,
      String active,
      List<String> languages,
      List<String> shared) {
    this.usual = usual;
    this.active = active;
    base = Loose.orEmpty(config.get("baseurl"));
    host = Loose.orEmpty(config.get("url"));
    untouched.addAll(shared);
    untouched.addAll(Loose.texts(config.get("exclude")));
    languages.forEach(language -> untouched.add(language + "/"));
  }

  @Override
  public String name() {
    return "polyglot";
  }

  /** The gem rewrites links after all other plugins are done with a page. */
  @Override
  public int order() {
    return Phase.FOLLOW_UP;
  }

  @Override
  public void visit(Html page, Resource resource, Context context) {
    String text = page.toString();
    for (int at = text.indexOf(STATIC + '"'); at >= 0; at = text.indexOf(STATIC + '"', at + 1)) {
      page.replace(at, at + HREF.length(), HREF);
    }
    if (!active.equals(usual)) {
      move(page, text);
    }
  }

  @Override
  public String afterRender(String output, Resource resource, Context context) {
    if (context.site().isHtml(resource)) {
      return output;
    }
    Html other = Html.of(output);
    visit(other, resource, context);
    return other.edited().toString();
  }

  private void move(Html page, String html) {
    for (int at = html.indexOf(HREF); at >= 0; at = html.indexOf(HREF, at + 1)) {
      int start = at + HREF.length();
      int end = html.indexOf('"', start);
      String alternate = "hreflang=\"" + usual + "\" ";
      boolean absolute =
          !host.isEmpty()
              && html.startsWith(host + base + "/", start)
              && !html.startsWith(alternate, at - alternate.length());
      int path = start + (absolute ? host.length() : 0) + base.length() + 1;
      if (end >= path
          && (absolute || html.startsWith(base + "/", start))
          && isMoved(html.substring(path, end))) {
        page.replace(path, path, active + "/");
      }
    }
  }

  /**
   * The gem passes over a path with a query or a comma in its first name, or a bracket in the rest.
   */
  private boolean isMoved(String path) {
    int slash = path.indexOf('/');
    String first = slash < 0 ? path : path.substring(0, slash);
    String rest = path.substring(first.length());
    if (first.startsWith(".")
        || first.contains("..")
        || holdsAny(first, ",'? \t\n")
        || holdsAny(rest, "[]()' \t\n")) {
      return false;
    }
    return first.isEmpty() || untouched.stream().noneMatch(path::startsWith);
  }

  private static boolean holdsAny(String text, String characters) {
    return text.chars().anyMatch(c -> characters.indexOf(c) >= 0);
  }
}
