package dev.frontis.markdown.internal.gfm;

import dev.frontis.markdown.internal.extend.Marks;
import dev.frontis.markdown.internal.inline.Attributes;
import dev.frontis.markdown.internal.inline.Chars;
import dev.frontis.markdown.internal.inline.Tags;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;

/** A growing page. Unlike a {@code StringBuilder}, it takes a range of an array in one copy. */
final class Output {
  private static final String HEX = "0123456789ABCDEF";

  private char[] chars;
  private int length;

  Output(int capacity) {
    chars = new char[capacity];
  }

  int length() {
    return length;
  }

  private void reserve(int more) {
    if (more > chars.length - length) {
      chars = Arrays.copyOf(chars, Math.max(chars.length * 2, length + more));
    }
  }

  Output raw(char c) {
    reserve(1);
    chars[length++] = c;
    return this;
  }

  Output raw(String html) {
    int count = html.length();
    reserve(count);
    html.getChars(0, count, chars, length);
    length += count;
    return this;
  }

  Output raw(char[] html, int start, int end) {
    reserve(end - start);
    System.arraycopy(html, start, chars, length, end - start);
    length += end - start;
    return this;
  }

  Output text(char c) {
    return switch (c) {
      case '&' -> raw("&amp;");
      case '<' -> raw("&lt;");
      case '>' -> raw("&gt;");
      case '"' -> raw("&quot;");
      default -> raw(c);
    };
  }

  Output text(String text) {
    return text(text.toCharArray(), 0, text.length());
  }

  Output text(char[] text, int start, int end) {
    int from = start;
    for (int at = start; at < end; at++) {
      char c = text[at];
      if (c <= '>' && (c == '&' || c == '<' || c == '>' || c == '"')) {
        raw(text, from, at).text(c);
        from = at + 1;
      }
    }
    return raw(text, from, end);
  }

  /** Appends an address, percent-encoding what may not stand in one and has not been encoded. */
  Output address(String address) {
    char[] url = address.toCharArray();
    int from = 0;
    for (int at = 0; at < url.length; at++) {
      if (!standsInAddress(url, at)) {
        text(url, from, at);
        int code = Character.codePointAt(url, at);
        for (byte b : Character.toString(code).getBytes(StandardCharsets.UTF_8)) {
          raw('%').raw(HEX.charAt((b >> 4) & 15)).raw(HEX.charAt(b & 15));
        }
        at += Character.charCount(code) - 1;
        from = at + 1;
      }
    }
    return text(url, from, url.length);
  }

  private static boolean standsInAddress(char[] url, int at) {
    char c = url[at];
    if (c == '%') {
      return at + 2 < url.length && Chars.isHex(url[at + 1]) && Chars.isHex(url[at + 2]);
    }
    return Chars.isLetterOrDigit(c) || "/.-:_#?=&@!$'()*+,;~".indexOf(c) >= 0;
  }

  /** Starts a new line, unless one has just started. */
  Output line() {
    return length == 0 || chars[length - 1] == '\n' ? this : raw('\n');
  }

  /** Removes and returns all from an index on. */
  String cut(int from) {
    String rest = new String(chars, from, length - from);
    length = from;
    return rest;
  }

  /**
   * Adds attributes to the start tag that this module wrote at an index. Classes add up; any other
   * value replaces the one that is there.
   */
  void addAttributes(int tag, Attributes attributes) {
    Map<String, String> added = attributes.toMap();
    int at =
        Tags.nameEnd(chars, tag + (chars[tag] == 0 ? Marks.OPEN.length() : 0) + 1, length) - tag;
    String element = cut(tag);
    raw(element.substring(0, at));
    while (element.charAt(at) == ' ' && element.charAt(at + 1) != '/') {
      int equals = element.indexOf('=', at);
      int close = element.indexOf('"', equals + 2);
      String name = element.substring(at + 1, equals);
      String value = added.remove(name);
      if (value == null) {
        raw(element.substring(at, close));
      } else if (name.equals("class")) {
        raw(element.substring(at, close)).raw(' ').text(value);
      } else {
        raw(element.substring(at, equals + 2)).text(value);
      }
      raw('"');
      at = close + 1;
    }
    for (Map.Entry<String, String> attribute : added.entrySet()) {
      raw(' ').raw(attribute.getKey()).raw("=\"").text(attribute.getValue()).raw('"');
    }
    raw(element.substring(at));
  }

  @Override
  public String toString() {
    return new String(chars, 0, length);
  }
}
