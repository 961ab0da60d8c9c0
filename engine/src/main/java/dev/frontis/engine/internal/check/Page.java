package dev.frontis.engine.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.engine.internal.write.Output;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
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

  private static final Map<String, List<String>> ATTRIBUTES =
      Map.ofEntries(
          Map.entry("a", List.of("href")),
          Map.entry("area", List.of("href")),
          Map.entry("link", List.of("href")),
          Map.entry("img", List.of("src", "srcset")),
          Map.entry("source", List.of("src", "srcset")),
          Map.entry("image", List.of("href", "xlink:href")),
          Map.entry("use", List.of("href", "xlink:href")),
          Map.entry("script", List.of("src")),
          Map.entry("iframe", List.of("src")),
          Map.entry("embed", List.of("src")),
          Map.entry("object", List.of("data")),
          Map.entry("audio", List.of("src")),
          Map.entry("video", List.of("src", "poster")),
          Map.entry("track", List.of("src")));
  private static final Pattern REFRESH = Pattern.compile("(?i)[;,]\\s*url\\s*=\\s*['\"]?([^'\"]+)");
  // An address may hold commas, as data: ones do; it is white space that ends it.
  private static final Pattern CANDIDATE = Pattern.compile("\\G[\\s,]*(\\S*[^\\s,])(?:,|[^,]*)");
  // Comments and strings are matched too, so that a url() inside one is passed over.
  private static final Pattern CSS_URL =
      Pattern.compile(
          "(?is)/\\*.*?\\*/|url\\(\\s*(?:\"([^\"]*)\"|'([^']*)'|([^\\s)]*))\\s*\\)"
              + "|\"[^\"\\n]*\"|'[^'\\n]*'");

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
      addLinks(element, links);
      if (tag.equals("base") && base.isEmpty()) {
        base = element.attr("href");
      } else if (tag.equals("meta") && element.attr("http-equiv").equalsIgnoreCase("refresh")) {
        Matcher refresh = REFRESH.matcher(element.attr("content"));
        if (refresh.find()) {
          redirects = true;
          links.add(new Link("link", refresh.group(1)));
        }
      }
    }
    return new Page(output, anchors, links, base, redirects);
  }

  static Page ofCss(Output output, byte[] css) {
    Set<Link> links = new LinkedHashSet<>();
    addCssLinks(new String(css, UTF_8), links);
    return new Page(output, Set.of(), links, "", false);
  }

  private static void addLinks(Element element, Set<Link> links) {
    String tag = element.normalName();
    for (String attribute : ATTRIBUTES.getOrDefault(tag, List.of())) {
      String value = element.attr(attribute);
      if (attribute.equals("srcset")) {
        CANDIDATE.matcher(value).results().forEach(it -> links.add(new Link("image", it.group(1))));
      } else if (!value.isBlank()) {
        boolean image = tag.equals("img") || tag.equals("image") || attribute.equals("poster");
        links.add(new Link(image ? "image" : "link", value.strip()));
      }
    }
    if (tag.equals("meta") && element.attr("property").equals("og:image")) {
      links.add(new Link("image", element.attr("content")));
    }
    addCssLinks(tag.equals("style") ? element.data() : element.attr("style"), links);
  }

  private static void addCssLinks(String css, Set<Link> links) {
    Matcher found = CSS_URL.matcher(css);
    while (found.find()) {
      for (int group = 1; group <= found.groupCount(); group++) {
        String address = found.group(group);
        if (address != null && !address.isEmpty() && !address.startsWith("#")) {
          links.add(new Link(LinkCheck.CSS, address));
        }
      }
    }
  }
}
