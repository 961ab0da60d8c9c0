package dev.frontis.plugins.docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Lazy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives a page the styles and scripts that its content needs, whatever its layout, and adds their
 * files to the site. An element that needs any has the attribute {@code data-docs}.
 */
final class PageAssets implements HtmlHook {
  private static final String MARK = "data-docs";
  private static final String BUTTON = "md-button";

  private final boolean pymdownx;
  private final Lazy<String> katexCss = new Lazy<>(() -> katexCss());

  PageAssets(boolean pymdownx) {
    this.pymdownx = pymdownx;
  }

  @Override
  public String name() {
    return "docs-assets";
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    Set<String> needs = new HashSet<>();
    // Most pages have neither word, and need not be scanned.
    if (html.toString().contains(MARK)) {
      for (HtmlElement marked : html.elementsWith(MARK)) {
        needs.add(marked.hasClass("tabbed-set") ? "tabs" : String.valueOf(marked.attribute(MARK)));
      }
    }
    if (pymdownx && needs.isEmpty() && html.toString().contains(BUTTON)) {
      for (HtmlElement element : html.elementsWith("class")) {
        if (String.valueOf(element.attribute("class")).contains(BUTTON)) {
          needs.add(BUTTON);
        }
      }
    }
    if (pymdownx && html.toString().contains("annotate")) {
      for (HtmlElement element : html.elementsWith("class")) {
        if (element.hasClass("annotate")) {
          needs.add("annotations");
        }
      }
    }
    if (needs.contains("math")
        && (html.toString().contains("\\ce{") || html.toString().contains("\\pu{"))) {
      needs.add("chemistry");
    }
    if (!needs.isEmpty()) {
      html.addToHead(tags(needs, context));
    }
  }

  private String tags(Set<String> needs, Context context) {
    List<String> urls = new ArrayList<>(List.of(WebJar.OWN.publish("docs.css", context)));
    if (needs.contains("icon")) {
      String font =
          WebJar.MATERIAL_ICONS.publish("fonts/materialdesignicons-webfont.woff2", context);
      String css =
          "@font-face { font-family: docs-icons; font-display: block; src: url("
              + font.substring(WebJar.OWN.url("").length())
              + "); }\n";
      urls.add(publish(WebJar.OWN.url("icons.css"), css, context));
    }
    if (needs.contains("math")) {
      urls.add(publish(WebJar.KATEX.url("katex.min.css"), katexCss.get(), context));
      for (Matcher font = Pattern.compile("fonts/[\\w-]+\\.woff2").matcher(katexCss.get());
          font.find(); ) {
        WebJar.KATEX.publish("dist/" + font.group(), context);
      }
      urls.add(WebJar.KATEX.publish("dist/katex.min.js", context));
      if (needs.contains("chemistry")) {
        urls.add(WebJar.KATEX.publish("dist/contrib/mhchem.min.js", context));
      }
      urls.add(WebJar.OWN.publish("math.js", context));
    }
    if (needs.contains("annotations") || needs.contains("annotations all")) {
      urls.add(WebJar.OWN.publish("annotations.js", context));
    }
    // It comes after the formulas, since a link may lead to one that lies in a tab.
    if (needs.contains("tabs")) {
      urls.add(WebJar.OWN.publish("tabs.js", context));
    }
    if (needs.contains("mermaid")) {
      urls.add(WebJar.OWN.publish("diagrams.js", context));
    }
    String base = context.basePath();
    StringBuilder tags = new StringBuilder();
    for (String url : urls) {
      String address = Escapes.html(base + url);
      tags.append(
          url.endsWith(".css")
              ? "<link rel=\"stylesheet\" href=\"" + address + "\">\n"
              : "<script defer charset=\"utf-8\" src=\"" + address + "\"></script>\n");
    }
    if (needs.contains("mermaid")) {
      // A browser does not fetch a script of this type, so diagrams.js can choose the moment.
      String address = Escapes.html(base + WebJar.MERMAID.publish("dist/mermaid.min.js", context));
      tags.append("<script type=\"text/plain\" data-mermaid src=\"" + address + "\"></script>\n");
    }
    return tags.toString();
  }

  private static String publish(String url, String text, Context context) {
    context.publish(Asset.of(url, unused -> text.getBytes(UTF_8)));
    return url;
  }

  /** Every browser that KaTeX supports reads WOFF2, so its fonts' other formats are left out. */
  private static String katexCss() {
    return WebJar.KATEX
        .text("dist/katex.min.css")
        .replaceAll(",url\\([^)]*\\.(?:woff|ttf)\\) format\\(\"\\w+\"\\)", "");
  }
}
