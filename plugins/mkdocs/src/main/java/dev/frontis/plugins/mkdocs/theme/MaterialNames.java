package dev.frontis.plugins.mkdocs.theme;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.site.Asset;
import dev.frontis.api.text.Bundled;
import dev.frontis.api.text.Escapes;
import java.util.List;

/** Gives a page the classes, attributes and variables by which a project's styles know Material. */
final class MaterialNames {
  private static final String SHEET = "/assets/material.css";
  private static final String SCRIPT = "/assets/material.js";

  private final Scheme first;
  private final String css;
  private final String link;
  private final String script;

  MaterialNames(ExtraCss sheets, boolean startsDark, String base) {
    List<Scheme> both = sheets.schemes();
    first = both.get(startsDark ? 1 : 0);
    css = sheets.bridge();
    link = "<link rel=\"stylesheet\" href=\"" + Escapes.html(base + SHEET) + "\">\n";
    StringBuilder tag = new StringBuilder("<script src=\"" + Escapes.html(base + SCRIPT) + "\"");
    for (Scheme scheme : both) {
      String names = scheme.name() + " " + scheme.primary() + " " + scheme.accent();
      tag.append(" data-")
          .append(scheme.key())
          .append("=\"")
          .append(Escapes.html(names))
          .append('"');
    }
    script = tag.append("></script>").toString();
  }

  List<Asset> assets() {
    return List.of(
        Asset.of(SHEET, unused -> css.getBytes(UTF_8)),
        Asset.of(SCRIPT, unused -> Bundled.bytes(MaterialNames.class, "scheme.js")));
  }

  void addTo(Html html) {
    List<HtmlElement> links = html.elements("link");
    if (!links.isEmpty()) {
      // The project's own style sheets must come after this one.
      html.replace(links.get(0).start(), links.get(0).start(), link);
    }
    for (HtmlElement element : html.elements("body", "span", "header", "div")) {
      if (element.tag().equals("body")) {
        element.setAttribute("data-md-color-scheme", first.name());
        element.setAttribute("data-md-color-primary", first.primary());
        element.setAttribute("data-md-color-accent", first.accent());
        element.setAttribute("data-md-dark", first.dark() ? "" : null);
        html.replace(element.contentStart(), element.contentStart(), script);
      } else if (element.hasClass("opening")) {
        addClass(element, "md-typeset");
      } else if (element.hasClass("prose")) {
        addClass(element, "md-typeset");
        // The rest is the page's own text.
        return;
      } else if (element.hasClass("brand-logo")) {
        addClass(element, "md-logo");
      }
    }
  }

  private static void addClass(HtmlElement element, String name) {
    String others = element.attribute("class");
    element.setAttribute("class", others == null ? name : others + " " + name);
  }
}
