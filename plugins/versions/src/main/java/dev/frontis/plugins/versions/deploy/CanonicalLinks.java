package dev.frontis.plugins.versions.deploy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Makes the canonical links of a built version lead to the same pages of the newest one.
 *
 * @param from the address of the built version, ending in a slash
 * @param to the same for the newest version
 * @param has whether the newest version has a file
 */
record CanonicalLinks(String from, String to, Predicate<String> has) {
  void rewrite(Path site) throws IOException {
    try (Stream<Path> files = Files.walk(site)) {
      for (Path file : files.filter(it -> Names.isHtml(it.toString())).toList()) {
        // This encoding gives back every byte, whichever the page is in.
        String page = Files.isRegularFile(file) ? Files.readString(file, ISO_8859_1) : "";
        if (page.contains("canonical") && page.contains(from)) {
          Files.writeString(file, rewrite(page), ISO_8859_1);
        }
      }
    }
  }

  private String rewrite(String page) {
    Html html = Html.of(page);
    for (HtmlElement element : html.elements("link", "meta")) {
      if ("canonical".equals(element.attribute("rel"))) {
        move(element, "href");
      } else if ("og:url".equals(element.attribute("property"))) {
        move(element, "content");
      }
    }
    return html.edited().toString();
  }

  private void move(HtmlElement element, String attribute) {
    String address = element.attribute(attribute);
    if (address != null && address.startsWith(from)) {
      String rest = address.substring(from.length());
      String path = Urls.decode(rest);
      if (Stream.of(path, path + "index.html", path + "/index.html", path + ".html")
          .anyMatch(has)) {
        element.setAttribute(attribute, to + rest);
      }
    }
  }
}
