package dev.frontis.markdown.internal.kramdown;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the links and images of one text. An address may hold spaces and paired parentheses. */
final class Links {
  private final SpanReader in;
  private final int lastBracket;
  private int open;

  Links(SpanReader in) {
    this.in = in;
    lastBracket = in.text.lastIndexOf(']');
  }

  static boolean readAutolink(SpanReader in) {
    String text = in.text;
    int from = in.position + 1;
    int end = from;
    while (Chars.isAlphanumeric(in.at(end)) || "-_.".indexOf(in.at(end)) >= 0) {
      end++;
    }
    boolean mail = end > from && in.at(end) == '@';
    int rest = end + 1;
    if (mail) {
      do {
        end++;
      } while (Chars.isAlphanumeric(in.at(end)) || "-_.".indexOf(in.at(end)) >= 0);
    } else if (in.at(end) == ':' && isScheme(text.substring(from, end))) {
      do {
        end++;
      } while (end < text.length() && in.at(end) != '\n' && (in.at(end) != '>' || end == rest));
    }
    if (end <= rest || in.at(end) != '>') {
      in.context.waste(end - from);
      return false;
    }
    String address = text.substring(from, end);
    Element link = new Element(Kind.LINK);
    link.attributes().put("href", mail ? "mailto:" + address : address);
    int shown = address.startsWith("mailto:") ? "mailto:".length() : 0;
    Element.addText(link, Kind.TEXT, address, shown, address.length());
    link.line = in.line(in.position);
    in.add(link, end + 1);
    return true;
  }

  private static boolean isScheme(String name) {
    return switch (name) {
      case "http", "https", "ftp", "ftps", "mailto" -> true;
      default -> false;
    };
  }

  boolean read() {
    int start = in.position;
    boolean image = in.at(start) == '!';
    int from = start + (image ? 2 : 1);
    if (in.at(from - 1) != '[' || in.at(from) == '^' || from == in.text.length()) {
      return false;
    }
    if ((image || open == 0) && from <= lastBracket) {
      Element link = new Element(image ? Kind.IMAGE : Kind.LINK);
      in.position = from;
      if (readText(link) && readTarget(link, from)) {
        link.line = in.line(start);
        in.parent.appendChild(link);
        return true;
      }
      in.context.waste(in.position - start + 8);
    }
    in.position = start;
    in.takeText(from - start);
    return true;
  }

  private boolean readText(Element link) {
    open++;
    in.context.enter();
    boolean closed = in.readInside(link, new Brackets(link));
    in.context.leave();
    open--;
    return closed;
  }

  private boolean readTarget(Element link, int from) {
    String label = unescape(in.text.substring(from, in.position));
    link.setText(label);
    in.position++;
    if (in.at(in.position) == '(') {
      return readInline(link);
    }
    int bracket = Chars.skipSpace(in.text, in.position);
    if (in.at(bracket) == '[' && bracket < lastBracket) {
      int close = in.text.indexOf(']', bracket);
      label = close == bracket + 1 ? label : in.text.substring(bracket + 1, close);
      in.position = close + 1;
    }
    Context.Target target = in.context.links.get(Definitions.linkKey(label));
    if (target == null) {
      return false;
    }
    AttributeList list = target.marker().attributeList;
    if (list != null) {
      list.applyTo(in.context, link.attributes());
      link.openAttributeList().addReferencesOf(list);
    }
    aim(link, target.url(), target.title());
    return true;
  }

  private boolean readInline(Element link) {
    String text = in.text;
    int start = in.position + 1;
    int angle = in.at(start) == '<' ? closingAngle(start) : -1;
    if (angle >= 0) {
      in.position = angle + 1;
      String url = text.substring(start + 1, angle);
      return in.at(in.position) == ')' ? finish(link, url, null) : readTitle(link, url);
    }
    int depth = 1;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      in.position = i;
      if (c == '(') {
        depth++;
      } else if (c == ')' && --depth == 0) {
        return finish(link, Chars.strip(text, start, i), null);
      } else if (Chars.isSpace(c) && Chars.isQuote(in.at(i + 1))) {
        return readTitle(link, Chars.strip(text, start, i));
      }
    }
    return false;
  }

  private int closingAngle(int start) {
    int i = start;
    while (i < in.text.length() && in.at(i) != '>' && in.at(i) != '\n') {
      i++;
    }
    in.context.waste(i - start);
    return in.at(i) == '>' ? i : -1;
  }

  private boolean readTitle(Element link, String url) {
    String text = in.text;
    int start = Chars.skipSpace(text, in.position);
    char quote = in.at(start);
    if (!Chars.isQuote(quote)) {
      return false;
    }
    for (int i = text.indexOf(quote, start + 2); i >= 0; i = text.indexOf(quote, i + 1)) {
      in.position = Chars.skipSpace(text, i + 1);
      if (in.at(in.position) == ')') {
        return finish(link, url, text.substring(start + 1, i));
      }
    }
    in.position = text.length();
    return false;
  }

  /** Steps over the closing parenthesis. */
  private boolean finish(Element link, String url, @Nullable String title) {
    in.position++;
    aim(link, url, title);
    return true;
  }

  private static void aim(Element link, String url, @Nullable String title) {
    Map<String, String> attributes = link.attributes();
    if (link.kind == Kind.IMAGE) {
      attributes.put("src", url);
      attributes.put("alt", link.text());
      link.removeChildren();
    } else {
      attributes.put("href", url);
    }
    if (title != null) {
      attributes.put("title", title);
    }
  }

  private static String unescape(String text) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\\' && SpanReader.ESCAPABLE.indexOf(Chars.at(text, i + 1)) >= 0) {
        i++;
      }
      out.append(text.charAt(i));
    }
    return out.toString();
  }

  /** Pairs the brackets in a link's text. An image there uses up its own closing bracket. */
  private final class Brackets implements SpanReader.Closer {
    private final Element link;
    private int depth = 1;
    private @Nullable Element counted;

    Brackets(Element link) {
      this.link = link;
    }

    @Override
    public boolean closesAt(int index) {
      char c = in.at(index);
      if (c != ']' && c != '[' && !(c == '!' && in.at(index + 1) == '[')) {
        return false;
      }
      depth += c == ']' ? -1 : 1;
      Element child = counted == null ? Element.first(link) : counted.next();
      for (; child != null; child = child.next()) {
        depth -= child.kind == Kind.IMAGE ? 1 : 0;
        counted = child;
      }
      return depth == 0;
    }
  }
}
