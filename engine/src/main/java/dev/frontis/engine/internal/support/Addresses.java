package dev.frontis.engine.internal.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where HTML and CSS hold addresses. Relative links are resolved from this list and the link check
 * reads it, so neither can miss an address that the other sees.
 */
public final class Addresses {
  /** What an address is for. */
  public enum Kind {
    LINK,
    IMAGE,
    /** A url() in CSS. */
    STYLE,
    /** Where a refresh sends the browser. */
    REDIRECT
  }

  /** An address, from {@code start} to {@code end} of the text that was searched. */
  public record Found(Kind kind, int start, int end) {}

  private static final List<String> SVG = List.of("href", "xlink:href");
  private static final Map<String, List<String>> ATTRIBUTES =
      Map.ofEntries(
          Map.entry("a", SVG),
          Map.entry("area", List.of("href")),
          Map.entry("audio", List.of("src")),
          Map.entry("blockquote", List.of("cite")),
          Map.entry("body", List.of("background")),
          Map.entry("button", List.of("formaction")),
          Map.entry("del", List.of("cite")),
          Map.entry("embed", List.of("src")),
          Map.entry("feimage", SVG),
          Map.entry("form", List.of("action")),
          Map.entry("frame", List.of("src")),
          Map.entry("iframe", List.of("src")),
          Map.entry("image", SVG),
          Map.entry("img", List.of("src", "srcset", "longdesc")),
          Map.entry("input", List.of("src", "formaction")),
          Map.entry("ins", List.of("cite")),
          Map.entry("link", List.of("href", "imagesrcset")),
          Map.entry("object", List.of("data")),
          Map.entry("q", List.of("cite")),
          Map.entry("script", List.of("src")),
          Map.entry("source", List.of("src", "srcset")),
          Map.entry("table", List.of("background")),
          Map.entry("td", List.of("background")),
          Map.entry("th", List.of("background")),
          Map.entry("track", List.of("src")),
          Map.entry("use", SVG),
          Map.entry("video", List.of("src", "poster")));

  /** Apart, so that a site with only plain links compiles no pattern. */
  private static final class Patterns {
    static final Pattern REFRESH = Pattern.compile("(?i)[;,]\\s*url\\s*=\\s*['\"]?([^'\"]+)");
    // An address may hold commas, as data: ones do; it is white space that ends it.
    static final Pattern CANDIDATE = Pattern.compile("\\G[\\s,]*(\\S*[^\\s,])(?:,|[^,]*)");
    // Comments and strings are matched too, so that a url() inside one is passed over.
    static final Pattern CSS_URL =
        Pattern.compile(
            "(?is)/\\*.*?\\*/|url\\(\\s*(?:\"([^\"]*)\"|'([^']*)'|([^\\s)]*))\\s*\\)"
                + "|\"[^\"\\n]*\"|'[^'\\n]*'");
  }

  private Addresses() {}

  /**
   * Returns the addresses in the value of one attribute.
   *
   * @param tag the element's name, in lower case like {@code name}
   * @param attributes gives another attribute of the element, or "" if it has none
   */
  public static List<Found> inAttribute(
      String tag, String name, String value, UnaryOperator<String> attributes) {
    if (name.equals("style")) {
      return inCss(value);
    }
    if (tag.equals("meta") && name.equals("content")) {
      if (attributes.apply("http-equiv").equalsIgnoreCase("refresh")) {
        return matches(Patterns.REFRESH, value, Kind.REDIRECT);
      }
      return attributes.apply("property").equals("og:image") ? whole(value, Kind.IMAGE) : List.of();
    }
    if (!ATTRIBUTES.getOrDefault(tag, List.of()).contains(name)) {
      return List.of();
    }
    if (name.endsWith("srcset")) {
      return matches(Patterns.CANDIDATE, value, Kind.IMAGE);
    }
    boolean image =
        (tag.equals("img") && name.equals("src"))
            || tag.endsWith("image")
            || name.equals("poster")
            || name.equals("background");
    return whole(value, image ? Kind.IMAGE : Kind.LINK);
  }

  /** Returns the address of each url(), less those of a part of the page itself. */
  public static List<Found> inCss(String css) {
    if (css.indexOf('(') < 0) {
      return List.of();
    }
    List<Found> found = matches(Patterns.CSS_URL, css, Kind.STYLE);
    found.removeIf(it -> css.startsWith("#", it.start()));
    return found;
  }

  private static List<Found> whole(String value, Kind kind) {
    int start = value.length() - value.stripLeading().length();
    int end = value.stripTrailing().length();
    return start < end ? List.of(new Found(kind, start, end)) : List.of();
  }

  private static List<Found> matches(Pattern pattern, String text, Kind kind) {
    List<Found> found = new ArrayList<>();
    for (Matcher it = pattern.matcher(text); it.find(); ) {
      for (int group = 1; group <= it.groupCount(); group++) {
        if (it.start(group) < it.end(group)) {
          found.add(new Found(kind, it.start(group), it.end(group)));
        }
      }
    }
    return found;
  }
}
