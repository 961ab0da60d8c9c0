package dev.frontis.api.html;

import dev.frontis.api.text.Escapes;
import java.util.List;

/** An address that an {@link Html} links to or loads. */
public final class HtmlAddress {
  /** What an address is for. More kinds may come. */
  public enum Kind {
    /** Any that is of no other kind, such as that of a link, a script or a form. */
    LINK,
    /** A picture that the page shows. */
    IMAGE,
    /** A {@code url()} in CSS. */
    STYLE,
    /** Where a refresh sends the browser. */
    REDIRECT
  }

  private final HtmlElement element;
  private final String attribute;
  private final Kind kind;
  private final int start;
  private final int end;

  /** Zero until it is first needed. */
  private int pathEnd;

  HtmlAddress(HtmlElement element, String attribute, Kind kind, int start, int end) {
    this.element = element;
    this.attribute = attribute;
    this.kind = kind;
    this.start = start;
    this.end = end;
  }

  /** Returns the address of each {@code url()} in a style sheet, less those that start with "#". */
  public static List<String> inCss(String css) {
    return Addresses.inCss(css);
  }

  /** Returns the element that has it. */
  public HtmlElement element() {
    return element;
  }

  /** Returns the name of its attribute in lower case, or "" in the content of a style element. */
  public String attribute() {
    return attribute;
  }

  /** Returns what it is for. */
  public Kind kind() {
    return kind;
  }

  /** Returns the address, without the escapes of HTML but with its percent-encoding. */
  public String url() {
    return read(end);
  }

  /** Returns the {@link #url()} up to any query or fragment. */
  public String path() {
    return read(pathEnd());
  }

  /** Replaces the address. It should be percent-encoded, and is escaped for where it stands. */
  public void setUrl(String url) {
    write(url, end);
  }

  /** Replaces the {@link #path()} in the same way, and keeps the query and the fragment. */
  public void setPath(String path) {
    write(path, pathEnd());
  }

  /** The "#" of a character reference starts no fragment. */
  private int pathEnd() {
    if (pathEnd == 0) {
      String html = element.tokens.html;
      int at = start;
      for (char before = 0; at < end; at++) {
        char c = html.charAt(at);
        if (c == '?' || (c == '#' && before != '&')) {
          break;
        }
        before = c;
      }
      pathEnd = at;
    }
    return pathEnd;
  }

  private String read(int to) {
    String written = element.tokens.html.substring(start, to);
    return attribute.isEmpty() ? written : Entities.decode(written, true);
  }

  private void write(String url, int to) {
    String text = url;
    if (!isPlain(url)) {
      text = attribute.isEmpty() ? encoded(url) : Escapes.html(encoded(url));
    }
    element.owner.replace(start, to, text);
  }

  /** Most addresses have no character that needs care anywhere. */
  private static boolean isPlain(String url) {
    for (int i = 0; i < url.length(); i++) {
      char c = url.charAt(i);
      if (c <= ')' || c == '<' || c == '>' || c == '\\') {
        return false;
      }
    }
    return true;
  }

  /** White space would end a value that has no quotes, and a quote or a bracket a url(). */
  private String encoded(String url) {
    StringBuilder out = new StringBuilder(url.length());
    boolean inPath = true;
    for (int i = 0; i < url.length(); i++) {
      char c = url.charAt(i);
      inPath &= c != '?';
      boolean endsStyle = "\"'()<\\".indexOf(c) >= 0 || (c == '&' && inPath);
      if (c <= ' ' || (kind == Kind.STYLE && endsStyle)) {
        out.append(Escapes.percentEncode(String.valueOf(c), ""));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  /** Returns the {@link #url()}. */
  @Override
  public String toString() {
    return url();
  }
}
