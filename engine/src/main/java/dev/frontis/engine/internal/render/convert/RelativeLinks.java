package dev.frontis.engine.internal.render.convert;

import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.support.Addresses;
import dev.frontis.engine.internal.support.Addresses.Found;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Points each address that names a source file at the URL where that file is published. */
public final class RelativeLinks {
  /** Elements whose content is not HTML. */
  private static final Set<String> RAW = Set.of("script", "style", "textarea");

  private static final String QUOTE = "&quot;";

  private final String html;
  private final String folder;
  private final Function<String, @Nullable String> urls;
  private final StringBuilder out = new StringBuilder();
  private int done;

  private RelativeLinks(String html, String folder, Function<String, @Nullable String> urls) {
    this.html = html;
    this.folder = folder;
    this.urls = urls;
  }

  /**
   * Returns converted HTML with its links resolved.
   *
   * @param folder the folder of the page's source
   * @param urls gives the URL of a path in the source, or null
   */
  public static String resolve(
      String html, String folder, Function<String, @Nullable String> urls) {
    RelativeLinks links = new RelativeLinks(html, folder, urls);
    int at = html.indexOf('<');
    while (at >= 0) {
      at = html.indexOf('<', links.markup(at));
    }
    return links.done == 0 ? html : links.out.append(html, links.done, html.length()).toString();
  }

  /** Resolves the addresses of whatever opens at {@code open}, and returns where to go on. */
  private int markup(int open) {
    if (html.startsWith("<!--", open)) {
      int close = html.indexOf("-->", open + 2);
      return close < 0 ? html.length() : close;
    }
    if (open + 1 == html.length() || !Character.isLetter(html.charAt(open + 1))) {
      return open + 1;
    }
    int plainEnd = plainEnd(open);
    if (plainEnd > 0) {
      return plainEnd;
    }
    StartTag tag = StartTag.read(html, open + 1);
    if (tag == null) {
      return html.length();
    }
    for (StartTag.Attribute attribute : tag.attributes()) {
      replace(
          Addresses.inAttribute(tag.name(), attribute.name(), attribute.value(), tag::value),
          attribute.start());
    }
    if (!RAW.contains(tag.name())) {
      return tag.end();
    }
    int end = endOf(tag);
    if (tag.name().equals("style")) {
      replace(Addresses.inCss(html.substring(tag.end(), end)), tag.end());
    }
    return end;
  }

  /**
   * Returns the end of a tag that has at most a class or an id, as nearly all that Markdown writes
   * do, or else 0. Such a tag holds no address, and need not be taken apart.
   */
  private int plainEnd(int open) {
    int at = open + 1;
    while (at < html.length() && html.charAt(at) >= '0' && html.charAt(at) != '>') {
      at++;
    }
    // The elements whose content is not HTML have longer names, but for strong, which is common.
    if (at - open > "span".length() + 1 && !html.startsWith("strong", open + 1)) {
      return 0;
    }
    int value =
        html.startsWith(" class=\"", at) ? at + 8 : html.startsWith(" id=\"", at) ? at + 5 : 0;
    int end = value == 0 ? at : html.indexOf('"', value) + 1;
    return end > 0 && end < html.length() && html.charAt(end) == '>' ? end + 1 : 0;
  }

  private int endOf(StartTag tag) {
    int at = html.indexOf("</", tag.end());
    while (at >= 0 && !html.regionMatches(true, at + 2, tag.name(), 0, tag.name().length())) {
      at = html.indexOf("</", at + 2);
    }
    return at < 0 ? html.length() : at;
  }

  private void replace(List<Found> addresses, int offset) {
    for (Found found : addresses) {
      int start = offset + found.start();
      int end = offset + found.end();
      boolean css = found.kind() == Addresses.Kind.STYLE;
      // In an attribute, the quotes of a url() may be written as entities.
      if (css && end - start > 2 * QUOTE.length() && html.startsWith(QUOTE, start)) {
        start += QUOTE.length();
        end -= QUOTE.length();
      }
      int pathEnd = pathEnd(start, end);
      String url = target(html.substring(start, pathEnd));
      if (url != null) {
        out.append(html, done, start).append(css ? forCss(url) : Escapes.html(url));
        done = pathEnd;
      }
    }
  }

  /**
   * Returns where the query or the fragment starts; the "#" of a character reference is neither.
   */
  private int pathEnd(int start, int end) {
    for (int at = start; at < end; at++) {
      if (html.charAt(at) == '?' || (html.charAt(at) == '#' && html.charAt(at - 1) != '&')) {
        return at;
      }
    }
    return end;
  }

  private @Nullable String target(String written) {
    if (written.isEmpty() || written.startsWith("//") || written.contains("://")) {
      return null;
    }
    String path =
        Urls.decode(written.indexOf('&') < 0 ? written : Parser.unescapeEntities(written, true));
    return urls.apply(Names.normalize(path.startsWith("/") ? path : folder + "/" + path));
  }

  /** A style element reads no entities, and a quote or a bracket would end the url(). */
  private static String forCss(String url) {
    return url.replace("&", "%26").replace("'", "%27").replace("(", "%28").replace(")", "%29");
  }
}
