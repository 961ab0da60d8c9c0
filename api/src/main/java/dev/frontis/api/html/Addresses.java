package dev.frontis.api.html;

import dev.frontis.api.html.HtmlAddress.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where HTML and CSS hold addresses. */
final class Addresses {
  /** Apart, so that a site with only plain links compiles no pattern. */
  private static final class Patterns {
    static final Pattern REFRESH = Pattern.compile("(?i)[;,]\\s*url\\s*=\\s*['\"]?([^'\"]+)");
    // An address may hold commas, as data: ones do; it is white space that ends it.
    static final Pattern CANDIDATE = Pattern.compile("\\G[\\s,]*(\\S*[^\\s,])(?:,|[^,]*)");
    // Comments and strings are matched too, so that a url() inside one is passed over.
    static final Pattern CSS_URL =
        Pattern.compile(
            "(?is)/\\*.*?\\*/|url\\(\\s*(?:\"([^\"]*)\"|'([^']*)'|&quot;(.{0,2000}?)&quot;"
                + "|&#39;(.{0,2000}?)&#39;|([^\\s)]*))\\s*\\)|\"[^\"\\n]*\"|'[^'\\n]*'");
  }

  private final Html html;
  private final Tokens tokens;
  private final List<HtmlAddress> found = new ArrayList<>();
  private int token;

  private Addresses(Html html) {
    this.html = html;
    tokens = html.scan.tokens();
  }

  static List<HtmlAddress> in(Html html) {
    return new Addresses(html).all();
  }

  static List<String> inCss(String css) {
    List<String> urls = new ArrayList<>();
    for (int[] place : matches(Patterns.CSS_URL, css)) {
      urls.add(css.substring(place[0], place[1]));
    }
    urls.removeIf(url -> url.startsWith("#"));
    return urls;
  }

  private List<HtmlAddress> all() {
    Attributes attributes = new Attributes(tokens.html);
    for (; token < tokens.count; token++) {
      if (tokens.mayHaveAttributes(token)) {
        attributes.of(tokens, token);
        while (attributes.next()) {
          // Most attributes are one of these three, whose names need not be copied.
          if (attributes.is("href") && tokens.names[token].equals("a")) {
            add("href", Kind.LINK, attributes.valueStart, attributes.valueEnd);
          } else if (!attributes.is("class") && !attributes.is("id")) {
            inAttribute(
                attributes.is("href") ? "href" : attributes.name(),
                attributes.valueStart,
                attributes.valueEnd);
          }
        }
      } else if (tokens.kinds[token] == Tokens.RAW && tokens.names[token - 1].equals("style")) {
        inStyle("", tokens.starts[token], tokens.starts[token + 1]);
      }
    }
    return found;
  }

  private static boolean holdsAddress(String tag, String name) {
    List<String> names =
        switch (tag) {
          case "a", "feimage", "image", "use" -> List.of("href", "xlink:href");
          case "area" -> List.of("href");
          case "audio", "embed", "frame", "iframe", "script", "track" -> List.of("src");
          case "blockquote", "del", "ins", "q" -> List.of("cite");
          case "body", "table", "td", "th" -> List.of("background");
          case "button" -> List.of("formaction");
          case "form" -> List.of("action");
          case "img" -> List.of("src", "srcset", "longdesc");
          case "input" -> List.of("src", "formaction");
          case "link" -> List.of("href", "imagesrcset");
          case "object" -> List.of("data");
          case "source" -> List.of("src", "srcset");
          case "video" -> List.of("src", "poster");
          default -> List.of();
        };
    return names.contains(name);
  }

  private void inAttribute(String name, int start, int end) {
    String tag = tokens.names[token];
    if (name.equals("style")) {
      inStyle(name, start, end);
    } else if (tag.equals("meta") && name.equals("content")) {
      HtmlElement meta = new HtmlElement(html, token);
      if ("refresh".equalsIgnoreCase(meta.attribute("http-equiv"))) {
        addMatches(Patterns.REFRESH, name, Kind.REDIRECT, start, end);
      } else if ("og:image".equals(meta.attribute("property"))) {
        add(name, Kind.IMAGE, start, end);
      }
    } else if (name.endsWith("srcset") && holdsAddress(tag, name)) {
      addMatches(Patterns.CANDIDATE, name, Kind.IMAGE, start, end);
    } else if (holdsAddress(tag, name)) {
      boolean image =
          (tag.equals("img") && name.equals("src"))
              || tag.endsWith("image")
              || name.equals("poster")
              || name.equals("background");
      add(name, image ? Kind.IMAGE : Kind.LINK, start, end);
    }
  }

  private void inStyle(String attribute, int start, int end) {
    if (tokens.html.substring(start, end).indexOf('(') >= 0) {
      addMatches(Patterns.CSS_URL, attribute, Kind.STYLE, start, end);
    }
  }

  private void addMatches(Pattern pattern, String attribute, Kind kind, int start, int end) {
    for (int[] place : matches(pattern, tokens.html.substring(start, end))) {
      // Such a url() names a part of the page itself.
      if (kind != Kind.STYLE || tokens.html.charAt(start + place[0]) != '#') {
        add(attribute, kind, start + place[0], start + place[1]);
      }
    }
  }

  private void add(String attribute, Kind kind, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && tokens.html.charAt(start) <= ' ') {
      start++;
    }
    while (start < end && tokens.html.charAt(end - 1) <= ' ') {
      end--;
    }
    if (start < end) {
      int element = attribute.isEmpty() ? token - 1 : token;
      found.add(new HtmlAddress(new HtmlElement(html, element), attribute, kind, start, end));
    }
  }

  /** Returns the start and the end of each group that is not empty. */
  private static List<int[]> matches(Pattern pattern, String text) {
    List<int[]> places = new ArrayList<>();
    for (Matcher it = pattern.matcher(text); it.find(); ) {
      for (int group = 1; group <= it.groupCount(); group++) {
        if (it.start(group) < it.end(group)) {
          places.add(new int[] {it.start(group), it.end(group)});
        }
      }
    }
    return places;
  }
}
