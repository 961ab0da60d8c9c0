package dev.frontis.plugins.mkdocs.pages;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlAddress;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.text.Address;
import dev.frontis.api.text.Urls;

/** Cuts the start off a page's content, for another page or a feed to show. */
public final class Excerpt {
  private Excerpt() {}

  /** Returns the HTML before a separator with all its elements closed, or all if there is none. */
  public static String before(String separator, String content) {
    int cut = separator.isEmpty() ? -1 : content.indexOf(separator);
    if (cut < 0) {
      return content;
    }
    StringBuilder ends = new StringBuilder();
    for (HtmlElement element : Html.of(content).elements()) {
      if (element.contentStart() <= cut && element.end() > cut) {
        ends.insert(0, "</" + element.tag() + ">");
      } else if (element.start() < cut && element.contentStart() > cut) {
        cut = element.start();
      }
    }
    return content.substring(0, cut) + ends;
  }

  /**
   * Makes each address lead from anywhere to where it leads from the page.
   *
   * @param host what to put before a path, such as "https://example.org", or ""
   * @param page the page's address, with the base path
   */
  public static void anchor(Html html, String host, String page) {
    for (HtmlAddress address : html.addresses()) {
      // An icon's "use" names a part of the page in which it stands.
      if (!Urls.isAbsolute(address.url()) && !address.element().isWithin("svg")) {
        address.setPath(host + new Address("", page, "").resolve(address.path()).path());
      }
    }
  }
}
