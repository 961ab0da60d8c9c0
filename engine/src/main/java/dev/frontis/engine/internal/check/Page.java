package dev.frontis.engine.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlAddress;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.model.Output;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * What the link check keeps of one built page or style sheet.
 *
 * @param base the address in its base element, or ""
 * @param redirects whether it sends the browser on, together with any fragment
 */
record Page(Output output, Set<String> anchors, Set<Link> links, String base, boolean redirects) {
  /** An address as written; {@code kind} is what messages call it. */
  record Link(String kind, String address) {}

  static Page ofHtml(Output output, byte[] bytes) {
    Html html = Html.of(new String(bytes, UTF_8));
    Set<String> anchors = new HashSet<>(Set.of(""));
    html.elementsWith("id").forEach(element -> anchors.add(value(element, "id")));
    html.elements("a").forEach(link -> anchors.add(value(link, "name")));
    Set<Link> links = new LinkedHashSet<>();
    boolean redirects = false;
    for (HtmlAddress address : html.addresses()) {
      boolean posted = address.attribute().endsWith("action") && posts(address.element());
      // A script fills a template in.
      if (!posted && !address.element().isWithin("template")) {
        redirects |= address.kind() == HtmlAddress.Kind.REDIRECT;
        links.add(new Link(kind(address), address.url()));
      }
    }
    String base = "";
    for (HtmlElement element : html.elements("base")) {
      base = base.isEmpty() && !element.isWithin("template") ? value(element, "href") : base;
    }
    return new Page(output, anchors, links, base, redirects);
  }

  static Page ofCss(Output output, byte[] css) {
    Set<Link> links = new LinkedHashSet<>();
    HtmlAddress.inCss(new String(css, UTF_8))
        .forEach(url -> links.add(new Link(LinkCheck.CSS, url)));
    return new Page(output, Set.of(), links, "", false);
  }

  /** What a form posts goes to a program, which is no file of the site. */
  private static boolean posts(HtmlElement element) {
    HtmlElement form = element;
    while (form != null && !form.tag().equals("form")) {
      form = form.parent();
    }
    String own = element.attribute("formmethod");
    return "post".equalsIgnoreCase(own != null || form == null ? own : form.attribute("method"));
  }

  private static String kind(HtmlAddress address) {
    return switch (address.kind()) {
      case LINK, REDIRECT -> "link";
      case IMAGE -> "image";
      case STYLE -> LinkCheck.CSS;
    };
  }

  private static String value(HtmlElement element, String attribute) {
    return Loose.orEmpty(element.attribute(attribute));
  }
}
