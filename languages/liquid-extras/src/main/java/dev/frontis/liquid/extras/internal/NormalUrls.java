package dev.frontis.liquid.extras.internal;

import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Urls;
import java.util.Locale;

/** Puts URLs into RFC 3986's normal form, whether or not they were already encoded. */
final class NormalUrls {
  /** The punctuation that a segment of a path may hold. */
  static final String PATH = "-._~!$&'()*+,;=:@";

  private NormalUrls() {}

  static String normalize(String url) {
    int hash = indexOf(url, '#', 0, url.length());
    int query = indexOf(url, '?', 0, hash);
    int colon = Urls.hasScheme(url) ? url.indexOf(':') + 1 : 0;
    int path = url.startsWith("//", colon) ? indexOf(url, '/', colon + 2, query) : colon;
    StringBuilder out = new StringBuilder(url.length() + 8);
    out.append(origin(url.substring(0, path)));
    if (path == query && out.indexOf("http") == 0) {
      out.append('/');
    }
    // Jekyll drops white space at the end of a path, and themes have come to hold such slips.
    appendPath(url.substring(path, query).stripTrailing(), out);
    if (query + 1 < hash) {
      out.append('?').append(reencode(url.substring(query + 1, hash), "-._~!$&'()*+,=:@/?", "+&"));
    }
    if (hash + 1 < url.length()) {
      out.append('#').append(reencode(url.substring(hash + 1), PATH + "/?", ""));
    }
    return out.toString();
  }

  /**
   * Encodes what needs it and decodes what does not.
   *
   * @param kept the punctuation that needs no encoding
   * @param meaningful the part of that which, if it is encoded, must stay so
   */
  static String reencode(String text, String kept, String meaningful) {
    StringBuilder out = null;
    int copied = 0;
    for (int i = text.indexOf('%'); i >= 0 && i + 2 < text.length(); i = text.indexOf('%', i + 1)) {
      int high = hexDigit(text.charAt(i + 1));
      int low = hexDigit(text.charAt(i + 2));
      if (high >= 0 && low >= 0) {
        out = out == null ? new StringBuilder() : out;
        out.append(Escapes.percentEncode(text.substring(copied, i), kept));
        char c = (char) (high * 16 + low);
        boolean plain = c < 128 && (Character.isLetterOrDigit(c) || kept.indexOf(c) >= 0);
        copied = i + 3;
        out.append(
            plain && meaningful.indexOf(c) < 0
                ? String.valueOf(c)
                : text.substring(i, copied).toUpperCase(Locale.ROOT));
      }
    }
    String rest = Escapes.percentEncode(text.substring(copied), kept);
    return out == null ? rest : out.append(rest).toString();
  }

  private static String origin(String written) {
    String origin = written.indexOf('@') < 0 ? written.toLowerCase(Locale.ROOT) : written;
    boolean usualPort =
        (origin.startsWith("http:") && origin.endsWith(":80"))
            || (origin.startsWith("https:") && origin.endsWith(":443"));
    origin = usualPort ? origin.substring(0, origin.lastIndexOf(':')) : origin;
    boolean ascii = true;
    for (int i = 0; i < origin.length(); i++) {
      ascii &= origin.charAt(i) < 128;
    }
    // Browsers read an international host as it is written; a quote or a space is never right.
    return ascii ? Escapes.percentEncode(origin, PATH + "/[]%") : origin.replace("\"", "%22");
  }

  /** Appends the path with its {@code .} and {@code ..} segments resolved. */
  private static void appendPath(String path, StringBuilder out) {
    int root = out.length();
    for (int start = 0; start < path.length(); ) {
      boolean slash = path.charAt(start) == '/';
      int end = indexOf(path, '/', start + 1, path.length());
      String segment = reencode(path.substring(slash ? start + 1 : start, end), PATH, "");
      if (segment.equals("..")) {
        out.setLength(Math.max(root, out.lastIndexOf("/")));
      }
      boolean isDots = segment.equals(".") || segment.equals("..");
      if (!isDots || end == path.length()) {
        out.append(slash ? "/" : "").append(isDots ? "" : segment);
      }
      start = end;
    }
  }

  private static int hexDigit(char c) {
    return c < 128 ? Character.digit(c, 16) : -1;
  }

  private static int indexOf(String text, char c, int from, int end) {
    int index = text.indexOf(c, from);
    return index < 0 ? end : Math.min(index, end);
  }
}
