package dev.frontis.api.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** Between the paths of files and of URLs. */
public final class Urls {
  private Urls() {}

  /** Encodes a path that an author wrote, who may or may not have encoded it already. */
  public static String encodeKeepingEscapes(String path) {
    return Escapes.urlPath(decode(path));
  }

  /** Undoes percent-encoding. A percent sign that starts no escape stays, and so does a plus. */
  public static String decode(String path) {
    if (path.indexOf('%') < 0) {
      return path;
    }
    byte[] bytes = path.getBytes(UTF_8);
    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
    int i = 0;
    while (i < bytes.length) {
      boolean room = bytes[i] == '%' && i + 2 < bytes.length;
      int high = room ? Character.digit(bytes[i + 1], 16) : -1;
      int low = high < 0 ? -1 : Character.digit(bytes[i + 2], 16);
      out.write(low < 0 ? bytes[i] : high * 16 + low);
      i += low < 0 ? 1 : 3;
    }
    return out.toString(UTF_8);
  }

  /** Returns a URL path with one slash at its start and no two in a row. */
  public static String tidy(String path) {
    StringBuilder out = new StringBuilder(path.length() + 1).append('/');
    for (int i = 0; i < path.length(); i++) {
      if (path.charAt(i) != '/' || out.charAt(out.length() - 1) != '/') {
        out.append(path.charAt(i));
      }
    }
    return out.toString();
  }

  /** Returns whether a URL starts with a scheme, such as "https:" or "mailto:". */
  public static boolean hasScheme(String url) {
    for (int i = 0; i < url.length(); i++) {
      char c = url.charAt(i);
      boolean letter = c < 128 && Character.isLetter(c);
      if (!letter && (i == 0 || "0123456789+-.".indexOf(c) < 0)) {
        return c == ':' && i > 0;
      }
    }
    return false;
  }

  /**
   * Returns whether a URL has a scheme or starts with "//", so that no base path goes before it.
   */
  public static boolean isAbsolute(String url) {
    return hasScheme(url) || url.startsWith("//");
  }

  /**
   * Returns the way from the page at one path to another path, such as "../b/" from "/a/" to "/b/".
   * Both start with a slash, and have no query or fragment.
   */
  public static String relative(String from, String to) {
    int shared = 0;
    int end = Math.min(from.length(), to.length());
    for (int i = 0; i < end; i++) {
      char c = from.charAt(i);
      if (c != to.charAt(i)) {
        break;
      }
      shared = c == '/' ? i + 1 : shared;
    }
    int levels = 0;
    for (int at = from.indexOf('/', shared); at >= 0; at = from.indexOf('/', at + 1)) {
      levels++;
    }
    String rest = to.substring(shared);
    // These would be read as the page itself, a scheme or the root.
    if (levels == 0 && (rest.isEmpty() || rest.contains(":") || rest.startsWith("/"))) {
      return "./".concat(rest);
    }
    return "../".repeat(levels).concat(rest);
  }

  /** Returns the URL up to and with its last slash. */
  public static String folder(String url) {
    return url.substring(0, url.lastIndexOf('/') + 1);
  }
}
