package dev.frontis.sitetests.mkdocs;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.List;

/** Makes MkDocs projects whose pages are easy to read, and reads them. */
final class Projects {
  private static final String OUTLINE =
      """
      {% for item in items %}{{ item.title }}{% if item.children %} [{% render "outline", items: item.children %}]\
      {% endif %}{% unless forloop.last %}, {% endunless %}{% endfor %}""";

  private Projects() {}

  /** Returns a project with a home page and addresses from the root. */
  static TestSite with(Path folder, String config, String... docs) {
    TestSite site =
        TestSite.in(
            folder,
            "mkdocs.yml",
            config
                + "\nsite_name: Tea\ntheme: {name: material}\nextra: {frontis: {relative_urls: false}}\n",
            "docs/index.md",
            "# Home",
            "docs/.theme/_components/outline.liquid",
            OUTLINE,
            "docs/.theme/_components/theme/sidebar.liquid",
            "<output>{% render 'outline', items: navigation.sidebar %}</output>");
    for (int i = 0; i < docs.length; i += 2) {
      site.with("docs/" + docs[i], docs[i + 1]);
    }
    return site;
  }

  /** Adds pages whose titles are the names of their files. */
  static TestSite pages(TestSite site, String names) {
    for (String name : names.split(" ", -1)) {
      site.with("docs/" + name + ".md", "# " + name.substring(name.lastIndexOf('/') + 1));
    }
    return site;
  }

  /** Returns the navigation of a page as "Home, Guide [One, Two]". */
  static String outline(TestSite site, String page) {
    return site.file(page).split("</?output>", -1)[1];
  }

  /** Returns the built pages, without the theme's own. */
  static List<String> pagePaths(TestSite site) {
    return site.files().keySet().stream()
        .filter(it -> it.endsWith(".html") && !it.endsWith("404.html"))
        .sorted()
        .toList();
  }

  /** Returns the HTML of each element of a class in a page. */
  static List<String> all(TestSite site, String page, String name) {
    return Html.of(site.file(page)).elements().stream()
        .filter(it -> it.hasClass(name))
        .map(HtmlElement::content)
        .toList();
  }

  static List<String> words(TestSite site, String page, String name) {
    return all(site, page, name).stream().map(it -> Html.of(it).words().strip()).toList();
  }
}
