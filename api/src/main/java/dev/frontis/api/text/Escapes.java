package dev.frontis.api.text;

import java.nio.charset.StandardCharsets;

/** Keeps text as text when it is written into a page, a feed, a script or a URL. */
public final class Escapes {
  private static final String HEX = "0123456789ABCDEF";

  private Escapes() {}

  /** Escapes text for an HTML element or a quoted attribute. */
  public static String html(String text) {
    return markup(text, false);
  }

  /** As {@link #html}, and leaves out the characters that XML 1.0 cannot hold at all. */
  public static String xml(String text) {
    return markup(text, true);
  }

  /** Returns a JSON string, with its quotes, that is also safe inside a script element. */
  public static String json(String text) {
    StringBuilder out = new StringBuilder(text.length() + 8).append('"');
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean plain =
          c < 0x2028
              ? c >= ' ' && c != '"' && c != '\\' && c != '<'
              : c > 0x2029 && !isLoneSurrogate(text, i);
      if (!plain) {
        int named = "\"\\\n\r\t\b\f".indexOf(c);
        String before = text.substring(copied, i);
        out.append(before).append('\\');
        if (named >= 0) {
          out.append("\"\\nrtbf".charAt(named));
        } else {
          out.append('u').append(Integer.toHexString(0x10000 | c), 1, 5);
        }
        copied = i + 1;
      }
    }
    // Appending a substring is two block copies, where appending a range is a loop.
    String rest = text.substring(copied);
    return out.append(rest).append('"').toString();
  }

  /**
   * Percent-encodes a path that is not yet encoded. Slashes and the punctuation that RFC 3986
   * allows in a path stay; {@code %}, {@code ?} and {@code #} are encoded.
   */
  public static String urlPath(String path) {
    return percentEncode(path, "/-._~!$&'()*+,;=:@");
  }

  /**
   * Percent-encodes, as UTF-8, all but ASCII letters, digits and the characters in {@code kept}.
   */
  public static String percentEncode(String text, String kept) {
    int clean = 0;
    while (clean < text.length() && stays(text.charAt(clean), kept)) {
      clean++;
    }
    if (clean == text.length()) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length() + 16);
    for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
      if (stays(b & 0xff, kept)) {
        out.append((char) b);
      } else {
        out.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
      }
    }
    return out.toString();
  }

  private static boolean stays(int c, String kept) {
    return c < 128 && (Character.isLetterOrDigit(c) || kept.indexOf(c) >= 0);
  }

  private static String markup(String text, boolean xml) {
    StringBuilder out = null;
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      String replacement =
          switch (text.charAt(i)) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\'' -> "&#39;";
            default -> xml && isForbiddenInXml(text, i) ? "" : null;
          };
      if (replacement != null) {
        if (out == null) {
          out = new StringBuilder(text.length() + 32);
        }
        out.append(text, copied, i).append(replacement);
        copied = i + 1;
      }
    }
    return out == null ? text : out.append(text, copied, text.length()).toString();
  }

  private static boolean isForbiddenInXml(String text, int i) {
    char c = text.charAt(i);
    return c < ' ' ? c != '\t' && c != '\n' && c != '\r' : c >= 0xFFFE || isLoneSurrogate(text, i);
  }

  private static boolean isLoneSurrogate(String text, int i) {
    char c = text.charAt(i);
    if (Character.isHighSurrogate(c)) {
      return i + 1 == text.length() || !Character.isLowSurrogate(text.charAt(i + 1));
    }
    return Character.isLowSurrogate(c)
        && (i == 0 || !Character.isHighSurrogate(text.charAt(i - 1)));
  }
}
