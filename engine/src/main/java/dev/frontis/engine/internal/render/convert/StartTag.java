package dev.frontis.engine.internal.render.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An HTML start tag, with the place of each value, so that one can be replaced and all else kept.
 *
 * @param name in lower case
 * @param end the offset after the tag
 */
record StartTag(String name, List<Attribute> attributes, int end) {
  /** The {@code value} is as written, and stands at {@code start} in the HTML. */
  record Attribute(String name, String value, int start) {}

  /** Returns the tag whose name starts at {@code from}, or null if it is never closed. */
  static @Nullable StartTag read(String html, int from) {
    int at = skipUntil(html, from, "/>");
    String name = html.substring(from, at).toLowerCase(Locale.ROOT);
    List<Attribute> attributes = new ArrayList<>();
    while (at < html.length() && html.charAt(at) != '>') {
      if (html.charAt(at) <= ' ' || html.charAt(at) == '/') {
        at++;
        continue;
      }
      int keyEnd = skipUntil(html, at + 1, "/>=");
      String key = html.substring(at, keyEnd).toLowerCase(Locale.ROOT);
      at = skipSpace(html, keyEnd);
      if (html.startsWith("=", at)) {
        int start = skipSpace(html, at + 1);
        boolean quoted = html.startsWith("\"", start) || html.startsWith("'", start);
        int end =
            quoted ? html.indexOf(html.charAt(start), start + 1) : skipUntil(html, start, ">");
        if (end < 0) {
          return null;
        }
        int first = quoted ? start + 1 : start;
        attributes.add(new Attribute(key, html.substring(first, end), first));
        at = quoted ? end + 1 : end;
      }
    }
    return at < html.length() ? new StartTag(name, attributes, at + 1) : null;
  }

  /** Returns the value of an attribute as written, or "". */
  String value(String attribute) {
    for (Attribute each : attributes) {
      if (each.name().equals(attribute)) {
        return each.value();
      }
    }
    return "";
  }

  /** Stops at white space or one of {@code stops}. */
  private static int skipUntil(String html, int from, String stops) {
    int at = from;
    while (at < html.length() && html.charAt(at) > ' ' && stops.indexOf(html.charAt(at)) < 0) {
      at++;
    }
    return at;
  }

  private static int skipSpace(String html, int from) {
    int at = from;
    while (at < html.length() && html.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }
}
