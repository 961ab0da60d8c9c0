package dev.frontis.sitetests.mkdocs;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * The elements, attributes and text of some HTML, one element to a line. It leaves out where MkDocs
 * and Frontis differ on purpose: the wrappers of code, formulas, footnotes and the table of
 * contents, and whether the text of an item is a paragraph.
 */
final class Shape {
  private static final List<String> ATTRIBUTES =
      List.of("id", "class", "href", "src", "alt", "title", "target", "start", "align");

  private Shape() {}

  static String of(String html) {
    Element body = Jsoup.parseBodyFragment(html).body();
    body.select("link, script, .footnote > hr, .footnote-backref, .reversefootnote").remove();
    body.select(".footnote, .footnotes, .footnote-ref").removeAttr("class");
    body.select("sup[id^=fnref]").removeAttr("id");
    body.select(".toc").tagName("nav");
    for (Element cell : body.select("[style^=text-align]")) {
      cell.attr("align", cell.attr("style").replaceAll("text-align: |;", ""));
    }
    body.select("div.highlight, div.highlighter-rouge").unwrap();
    for (Element code : body.select("pre")) {
      code.replaceWith(new Element("pre").text(code.wholeText().strip().replace(' ', '·')));
    }
    body.select("code").removeAttr("class").select("span").unwrap();
    body.select("details").removeClass("admonition");
    for (Element formula : body.select(".arithmatex, .math")) {
      String tex = formula.text().replaceAll("^\\\\[(\\[]|\\\\[)\\]]$", "").strip();
      formula.replaceWith(new Element(formula.tagName()).addClass("math").text(tex));
    }
    body.select("strong > em:only-child").forEach(Shape::putOutside);
    body.select("li > p:not([class]), dd > p:not([class])")
        .forEach(it -> it.before(" ").after(" ").unwrap());
    StringBuilder shape = new StringBuilder();
    body.childNodes().forEach(node -> append(node, shape));
    return shape
        .toString()
        .replaceAll("[\\s\u00a0]+", " ")
        .replaceAll(
            " ?(</?(?:p|li|[uod]l|d[dt]|t\\w+|div|br|h\\d|nav|pre|blockquote|center|details|summary|input|label|fig\\w+)\\b[^>]*>) ?",
            "$1")
        .replace("<p></p>", "")
        .replaceAll("<(?!/)", "\n<")
        .strip();
  }

  /** Three stars give the same two elements in either order. */
  private static void putOutside(Element emphasis) {
    if (emphasis.siblingNodes().isEmpty()) {
      emphasis.tagName("strong").parents().get(0).tagName("em");
    }
  }

  private static void append(Node node, StringBuilder shape) {
    if (node instanceof TextNode text) {
      shape.append(text.getWholeText().replace("<", "&lt;"));
    } else if (node instanceof Element element) {
      shape.append('<').append(element.tagName());
      for (String name : ATTRIBUTES) {
        String value = element.attr(name);
        if (name.equals("href") || name.equals("src")) {
          value = URLDecoder.decode(value, StandardCharsets.UTF_8).replace('\\', '/');
        }
        shape.append(value.isEmpty() ? "" : " " + name + "=" + value);
      }
      shape.append('>');
      element.childNodes().forEach(child -> append(child, shape));
      shape.append("</").append(element.tagName()).append('>');
    }
  }
}
