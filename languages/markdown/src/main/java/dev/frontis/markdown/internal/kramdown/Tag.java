package dev.frontis.markdown.internal.kramdown;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A start tag of HTML, and scans for the other kinds of tag. */
record Tag(String name, Map<String, String> attributes, boolean selfClosed, int end) {

  /** The end of an XML name that starts here; the start if there is none. */
  static int nameEnd(String text, int start) {
    int end = partEnd(text, start);
    if (end > start && Chars.at(text, end) == ':' && partEnd(text, end + 1) > end + 1) {
      return partEnd(text, end + 1);
    }
    return end;
  }

  private static int partEnd(String text, int start) {
    char c = Chars.at(text, start);
    if (c != '_' && !Character.isAlphabetic(c)) {
      return start;
    }
    int i = start;
    do {
      c = Chars.at(text, ++i);
    } while (c == '-' || c == '_' || c == '.' || Chars.isAlphanumeric(c));
    return i;
  }

  /** The start tag at this index, if it is well formed: an unquoted value must be one word. */
  static @Nullable Tag at(Context context, String text, int start) {
    int i = nameEnd(text, start + 1);
    if (Chars.at(text, start) != '<' || i == start + 1) {
      return null;
    }
    String name = Elements.canonical(text.substring(start + 1, i));
    boolean known = Elements.isKnown(name);
    Map<String, String> attributes = new LinkedHashMap<>(4);
    while (true) {
      int from = Chars.skipSpace(text, i);
      if (Chars.at(text, from) == '>' || text.startsWith("/>", from)) {
        boolean closed = text.charAt(from) == '/';
        return new Tag(name, attributes, closed, from + (closed ? 2 : 1));
      }
      int to = nameEnd(text, from);
      if (from == i || to == from) {
        context.waste(from - start);
        return null;
      }
      String key = text.substring(from, to);
      String value = "";
      i = to;
      int equals = Chars.skipSpace(text, to);
      if (Chars.at(text, equals) == '=') {
        int open = Chars.skipSpace(text, equals + 1);
        i = valueEnd(text, open);
        if (i < 0) {
          context.waste((Chars.isQuote(Chars.at(text, open)) ? text.length() : open) - start);
          return null;
        }
        int quotes = Chars.isQuote(text.charAt(open)) ? 1 : 0;
        value = text.substring(open + quotes, i - quotes);
      }
      attributes.put(known ? key.toLowerCase(Locale.ROOT) : key, value);
    }
  }

  private static int valueEnd(String text, int start) {
    char first = Chars.at(text, start);
    if (Chars.isQuote(first)) {
      int close = text.indexOf(first, start + 1);
      return close < 0 ? -1 : close + 1;
    }
    int i = start;
    while (Chars.isWord(Chars.at(text, i))) {
      i++;
    }
    return i == start ? -1 : i;
  }

  /** The index after the end tag that starts here, or -1. */
  static int endTagEnd(String text, int start) {
    if (!text.startsWith("</", start)) {
      return -1;
    }
    int nameEnd = nameEnd(text, start + 2);
    int close = Chars.skipSpace(text, nameEnd);
    return nameEnd > start + 2 && Chars.at(text, close) == '>' ? close + 1 : -1;
  }

  /** The canonical name in the end tag that starts here. */
  static String endTagName(String text, int start) {
    return Elements.canonical(text.substring(start + 2, nameEnd(text, start + 2)));
  }

  /** The index after the comment that starts here, or -1. */
  static int commentEnd(Context context, String text, int start) {
    int close = text.startsWith("<!--", start) ? context.find(text, "-->", start + 4) : -1;
    return close < 0 ? -1 : close + 3;
  }

  /** Takes out the {@code markdown} attribute, and returns what it asks for or else the default. */
  Content takeContent(Content otherwise) {
    String value = attributes.remove("markdown");
    return switch (value == null ? "" : value) {
      case "0" -> Content.RAW;
      case "1" -> Elements.content(name);
      case "span" -> Content.SPANS;
      case "block" -> Content.BLOCKS;
      default -> otherwise;
    };
  }

  Element toElement(Content content) {
    Element element = Element.named(Kind.HTML, name);
    element.content = content;
    element.bare = selfClosed || Elements.isVoid(name);
    if (!attributes.isEmpty()) {
      element.attributes().putAll(attributes);
    }
    return element;
  }
}
