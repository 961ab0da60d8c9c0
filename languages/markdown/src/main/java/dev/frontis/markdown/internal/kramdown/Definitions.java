package dev.frontis.markdown.internal.kramdown;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the definitions of footnotes, links and abbreviations. */
final class Definitions {
  private Definitions() {}

  static boolean read(BlockReader in) {
    int start = in.lines.start(in.position);
    if (in.lines.at(start) == '[') {
      return readFootnote(in, start) || readLink(in, start);
    }
    return in.text.startsWith("*[", start) && readAbbreviation(in, start + 2);
  }

  /** Link labels ignore case and the width of white space. */
  static String linkKey(String label) {
    return Chars.squeeze(label).toLowerCase(Locale.ROOT);
  }

  private static boolean readFootnote(BlockReader in, int start) {
    int close = Chars.skipLabel(in.text, start + 2);
    if (in.lines.at(start + 1) != '^' || close == start + 2 || !in.text.startsWith("]:", close)) {
      return false;
    }
    int end = CodeBlocks.indentedEnd(in.lines, in.lines.next(close));
    StringBuilder body = new StringBuilder();
    for (int line = close + 2; line < end; line = in.lines.next(line)) {
      body.append(in.text, line + in.lines.indent(line), in.lines.next(line));
    }
    Element note = new Element(Kind.CONTAINER);
    in.add(new Element(Kind.DEFINITION));
    BlockReader.readInto(in.context, body.toString(), note);
    in.context.footnotes.put(in.text.substring(start + 2, close), note);
    in.position = end;
    return true;
  }

  private static boolean readLink(BlockReader in, int start) {
    int next = in.lines.next(start);
    String line = in.text.substring(start, next);
    int close = line.indexOf(']');
    if (close < 2 || Chars.at(line, close + 1) != ':') {
      return false;
    }
    String rest = Chars.strip(line, close + 2, line.length());
    int titleStart = titleStart(rest);
    String url = titleStart < 0 ? rest : Chars.strip(rest, 0, titleStart);
    String title = titleStart < 0 ? null : quoted(rest.substring(titleStart));
    if (rest.isEmpty() || (titleStart >= 0 && title == null)) {
      return false;
    }
    if (title == null) {
      title = quoted(Chars.strip(in.text, next, in.lines.next(next)));
      next = title == null ? next : in.lines.next(next);
    }
    if (url.startsWith("<") && url.endsWith(">")) {
      url = url.substring(1, url.length() - 1);
    }
    Element marker = in.add(new Element(Kind.DEFINITION));
    in.context.links.put(linkKey(line.substring(1, close)), new Context.Target(url, title, marker));
    in.position = next;
    return true;
  }

  private static int titleStart(String rest) {
    int from = rest.startsWith("<") ? Math.max(1, rest.indexOf('>')) : 1;
    for (int i = from; i < rest.length(); i++) {
      if (Chars.isQuote(rest.charAt(i)) && Chars.isBlank(rest.charAt(i - 1))) {
        return i;
      }
    }
    return -1;
  }

  private static @Nullable String quoted(String text) {
    int last = text.length() - 1;
    return last > 1 && Chars.isQuote(text.charAt(0)) && text.charAt(last) == text.charAt(0)
        ? text.substring(1, last)
        : null;
  }

  private static boolean readAbbreviation(BlockReader in, int start) {
    String line = in.text.substring(start, in.lines.end(start));
    int close = line.indexOf("]:", 1);
    if (close < 0) {
      return false;
    }
    Element marker = Element.withText(Kind.DEFINITION, Chars.strip(line, close + 2, line.length()));
    in.context.abbreviations.put(line.substring(0, close), in.add(marker));
    in.position = in.lines.next(start);
    return true;
  }
}
