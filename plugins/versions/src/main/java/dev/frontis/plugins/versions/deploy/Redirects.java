package dev.frontis.plugins.versions.deploy;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Urls;
import java.util.Optional;

/** The pages that lead to a version: the branch's {@code index.html}, and those of an alias. */
final class Redirects {
  /** Only the script can keep the query and the fragment, so the refresh waits for it. */
  static final String USUAL =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <title>Moved</title>
      <script>location.replace("{{href}}" + location.search + location.hash)</script>
      <meta http-equiv="refresh" content="1; url={{href}}">
      </head>
      <body><p>This page is at <a href="{{href}}">{{href}}</a>.</p></body>
      </html>
      """;

  static final String PLACEHOLDER = "\\{\\{\\s*href\\s*}}";

  private Redirects() {}

  /** Returns a page that leads to a relative path. Once encoded, that is safe in script or HTML. */
  static String page(String template, String path) {
    String href = Escapes.percentEncode(path.replaceFirst("(?<=/)index\\.html$", ""), "/._-+@");
    return template.replaceAll(PLACEHOLDER, href);
  }

  /** Returns the folder to which a page of Frontis's or mike's leads. */
  static Optional<String> folder(String page) {
    for (HtmlElement link : Html.of(page).elements("a")) {
      String href = link.attribute("href");
      if (href != null && href.endsWith("/") && page.contains("url=" + href)) {
        return Optional.of(Urls.decode(href.substring(0, href.length() - 1)));
      }
    }
    return Optional.empty();
  }
}
