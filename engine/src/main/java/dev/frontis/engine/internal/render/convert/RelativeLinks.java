package dev.frontis.engine.internal.render.convert;

import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Points links and images that name a source file at the URL where that file is published. */
public final class RelativeLinks {
  private RelativeLinks() {}

  /**
   * Returns converted HTML with its links resolved.
   *
   * @param folder the folder of the page's source
   * @param urls gives the URL of a path in the source, or null
   */
  public static String resolve(
      String html, String folder, Function<String, @Nullable String> urls) {
    StringBuilder out = null;
    int done = 0;
    int at = nextTag(html, 0);
    while (at >= 0) {
      int close = html.indexOf('>', at);
      if (close < 0) {
        break;
      }
      String attribute = html.charAt(at + 1) == 'a' ? " href=\"" : " src=\"";
      String element = html.substring(at, close);
      int start = element.indexOf(attribute) + attribute.length();
      int end = start < attribute.length() ? -1 : element.indexOf('"', start);
      String url = end < 0 ? null : target(element.substring(start, end), folder, urls);
      if (url != null) {
        out = out == null ? new StringBuilder(html.length() + 64) : out;
        out.append(html, done, at + start).append(url);
        done = at + end;
      }
      at = nextTag(html, close);
    }
    return out == null ? html : out.append(html, done, html.length()).toString();
  }

  private static int nextTag(String html, int from) {
    int at = html.indexOf('<', from);
    while (at >= 0 && !html.startsWith("a ", at + 1) && !html.startsWith("img ", at + 1)) {
      at = html.indexOf('<', at + 1);
    }
    return at;
  }

  private static @Nullable String target(
      String written, String folder, Function<String, @Nullable String> urls) {
    int end = 0;
    while (end < written.length() && written.charAt(end) != '#' && written.charAt(end) != '?') {
      end++;
    }
    if (end == 0 || written.startsWith("//") || written.lastIndexOf(':', end - 1) >= 0) {
      return null;
    }
    String path = Urls.decode(written.substring(0, end).replace("&amp;", "&"));
    String url = urls.apply(Names.normalize(path.startsWith("/") ? path : folder + "/" + path));
    return url == null ? null : Escapes.html(url) + written.substring(end);
  }
}
