package dev.frontis.engine.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.engine.internal.model.Output;
import dev.frontis.engine.internal.support.Addresses;
import dev.frontis.engine.internal.support.Addresses.Found;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/**
 * What the link check keeps of one built page or style sheet.
 *
 * @param base the address in its base element, or ""
 * @param redirects whether it sends the browser on, together with any fragment
 */
record Page(Output output, Set<String> anchors, Set<Link> links, String base, boolean redirects) {
  /** An address as written; {@code kind} is what messages call it. */
  record Link(String kind, String address) {}

  static Page ofHtml(Output output, byte[] html) {
    Set<String> anchors = new HashSet<>();
    Set<Link> links = new LinkedHashSet<>();
    String base = "";
    boolean redirects = false;
    for (Element element : Jsoup.parse(new String(html, UTF_8)).getAllElements()) {
      String tag = element.normalName();
      anchors.add(element.id());
      if (tag.equals("a")) {
        anchors.add(element.attr("name"));
      }
      if (element.closest("template") != null) {
        continue; // A script fills these in.
      }
      redirects |= addLinks(element, links);
      if (tag.equals("base") && base.isEmpty()) {
        base = element.attr("href");
      }
    }
    return new Page(output, anchors, links, base, redirects);
  }

  static Page ofCss(Output output, byte[] css) {
    Set<Link> links = new LinkedHashSet<>();
    String text = new String(css, UTF_8);
    add(Addresses.inCss(text), text, links);
    return new Page(output, Set.of(), links, "", false);
  }

  /** Returns whether the element sends the browser on. */
  private static boolean addLinks(Element element, Set<Link> links) {
    String tag = element.normalName();
    boolean redirects = false;
    for (Attribute attribute : element.attributes()) {
      String name = attribute.getKey().toLowerCase(Locale.ROOT);
      if (!name.endsWith("action") || !posts(element)) {
        String value = attribute.getValue();
        List<Found> found = Addresses.inAttribute(tag, name, value, element::attr);
        redirects |= !found.isEmpty() && found.get(0).kind() == Addresses.Kind.REDIRECT;
        add(found, value, links);
      }
    }
    if (tag.equals("style")) {
      add(Addresses.inCss(element.data()), element.data(), links);
    }
    return redirects;
  }

  /** What a form posts goes to a program, which is no file of the site. */
  private static boolean posts(Element element) {
    Element form = element.closest("form");
    String method =
        element.hasAttr("formmethod") || form == null
            ? element.attr("formmethod")
            : form.attr("method");
    return method.equalsIgnoreCase("post");
  }

  private static void add(List<Found> addresses, String text, Set<Link> links) {
    for (Found found : addresses) {
      String kind =
          switch (found.kind()) {
            case LINK, REDIRECT -> "link";
            case IMAGE -> "image";
            case STYLE -> LinkCheck.CSS;
          };
      links.add(new Link(kind, text.substring(found.start(), found.end())));
    }
  }
}
