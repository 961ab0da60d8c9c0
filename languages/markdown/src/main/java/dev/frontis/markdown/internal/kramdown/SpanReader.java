package dev.frontis.markdown.internal.kramdown;

import org.jspecify.annotations.Nullable;

/** Reads the spans of one text, left to right. A span that never closes is read again as text. */
final class SpanReader {
  /** Which spans are looked for. */
  enum Mode {
    ALL,
    /** Quotes, dashes, entities and HTML: what {@code smartify} changes or steps over. */
    TYPOGRAPHY,
    CODE_AND_HTML,
    HTML
  }

  /** Says where the inside of a span ends. It is asked once at each special character. */
  interface Closer {
    boolean closesAt(int index);
  }

  static final String ESCAPABLE = "\\.*_+`<>()[]{}#!:|\"'$=-";

  private static final boolean[] SPECIAL = special("*_`<>[]!\"'${&-.\\~\n");

  final Context context;
  final String text;
  int position;
  Element parent;
  Mode mode;

  private @Nullable Emphasis emphasis;
  private @Nullable Links links;
  private int counted;
  private int lineEnds;

  private SpanReader(Context context, String text, Mode mode, Element parent) {
    this.context = context;
    this.text = text;
    this.mode = mode;
    this.parent = parent;
  }

  /** Returns an element that holds the spans of a text. */
  static Element read(Context context, String text, Mode mode) {
    Element holder = new Element(Kind.PHRASE);
    new SpanReader(context, text, mode, holder).readUntil(null);
    return holder;
  }

  private static boolean[] special(String characters) {
    boolean[] table = new boolean[128];
    for (int i = 0; i < characters.length(); i++) {
      table[characters.charAt(i)] = true;
    }
    return table;
  }

  char at(int index) {
    return Chars.at(text, index);
  }

  /** The line of the document that holds an index, as far as it is known. */
  int line(int index) {
    for (; counted < index; counted++) {
      lineEnds += text.charAt(counted) == '\n' ? 1 : 0;
    }
    while (counted > index) {
      lineEnds -= text.charAt(--counted) == '\n' ? 1 : 0;
    }
    return context.line + lineEnds;
  }

  void takeText(int length) {
    Element.addText(parent, Kind.TEXT, text, position, position + length);
    position += length;
  }

  void add(Element span, int end) {
    parent.appendChild(span);
    position = end;
  }

  /** Reads spans into an element, and stops before its closer; false if the text ends first. */
  boolean readInside(Element span, Closer closer) {
    Element outer = parent;
    parent = span;
    boolean closed = readUntil(closer);
    parent = outer;
    return closed;
  }

  private boolean readUntil(@Nullable Closer closer) {
    while (position < text.length()) {
      takeText(nextCandidate() - position);
      if (position == text.length()) {
        break;
      }
      if (closer != null && closer.closesAt(position)) {
        return true;
      }
      if (!readSpan(text.charAt(position))) {
        takeText(1);
      }
    }
    return false;
  }

  /** The next index where a span might start; some start with the text before their mark. */
  private int nextCandidate() {
    for (int i = position; i < text.length(); i++) {
      char c = text.charAt(i);
      if (context.mayOpenInline(c) && !Chars.isQuote(c)) {
        return i;
      }
      if (c >= 128 || !SPECIAL[c]) {
        continue;
      }
      if (c == '\n') {
        if (i - 2 >= position && text.startsWith("  ", i - 2)) {
          return i - 2;
        }
      } else if (c == '.' || c == '-') {
        if (at(i + 1) == c) {
          return i;
        }
      } else {
        return i > position && (Chars.isQuote(c) || (c == '>' && at(i - 1) == ' ')) ? i - 1 : i;
      }
    }
    return text.length();
  }

  private boolean readSpan(char c) {
    if (mode == Mode.ALL && context.mayOpenInline(c) && Added.readSpan(this)) {
      return true;
    }
    if (c == '`' && (mode == Mode.ALL || mode == Mode.CODE_AND_HTML)) {
      CodeSpans.read(this);
      return true;
    }
    if (mode == Mode.ALL && readMarkup(c)) {
      return true;
    }
    if (c == '<' && HtmlSpans.read(this)) {
      return true;
    }
    if (mode != Mode.ALL && mode != Mode.TYPOGRAPHY) {
      return false;
    }
    return Typography.read(this) || (mode == Mode.ALL && (readBreak() || readEscape()));
  }

  private boolean readMarkup(char c) {
    return switch (c) {
      case '*', '_' -> emphasis().read();
      case '~' -> context.settings.gfm && emphasis().readStrikethrough();
      case '<' -> Links.readAutolink(this);
      case '[', '!' -> readFootnote() || links().read();
      case '$' -> readMath();
      case '{' -> readBraces();
      default -> false;
    };
  }

  private Emphasis emphasis() {
    if (emphasis == null) {
      emphasis = new Emphasis(this);
    }
    return emphasis;
  }

  private Links links() {
    if (links == null) {
      links = new Links(this);
    }
    return links;
  }

  private boolean readFootnote() {
    int close = text.startsWith("[^", position) ? Chars.skipLabel(text, position + 2) : -1;
    if (close <= position + 2 || at(close) != ']') {
      return false;
    }
    String label = text.substring(position + 2, close);
    if (context.footnotes.containsKey(label)) {
      add(Element.named(Kind.FOOTNOTE, label), close + 1);
    } else {
      takeText(close + 1 - position);
    }
    return true;
  }

  private boolean readMath() {
    int close = at(position + 1) == '$' ? context.find(text, "$$", position + 2) : -1;
    if (close >= 0) {
      add(Element.withText(Kind.MATH, Chars.strip(text, position + 2, close)), close + 2);
    }
    return close >= 0;
  }

  private boolean readBraces() {
    if (text.startsWith("{::", position)) {
      Extensions.Result result =
          Extensions.read(context, new Lines(context, text), position, false);
      if (result != null && result.element().kind == Kind.MARKER) {
        position = result.end();
      } else if (result != null) {
        add(result.element(), result.end());
      }
      return result != null;
    }
    Element last = Element.last(parent);
    if (last == null || last.kind == Kind.TEXT) {
      return false;
    }
    int end = AttributeList.end(context, text, position);
    if (end >= 0) {
      AttributeList list = new AttributeList().read(context, text.substring(position + 2, end - 1));
      list.applyTo(context, last.attributes());
      last.openAttributeList().addReferencesOf(list);
      position = end;
    }
    return end >= 0;
  }

  private boolean readBreak() {
    boolean single = context.settings.gfm && text.startsWith("\\\n", position);
    if (context.settings.hardWrap
        || !(single || text.startsWith("  \n", position) || text.startsWith("\\\\\n", position))) {
      return false;
    }
    add(new Element(Kind.BREAK), position + (single ? 1 : 2));
    return true;
  }

  private boolean readEscape() {
    char next = at(position + 1);
    if (at(position) != '\\'
        || !(ESCAPABLE.indexOf(next) >= 0
            || context.mayOpenInline(next)
            || (next == '~' && context.settings.gfm))) {
      return false;
    }
    position++;
    takeText(1);
    return true;
  }
}
