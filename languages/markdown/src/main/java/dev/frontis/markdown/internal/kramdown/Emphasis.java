package dev.frontis.markdown.internal.kramdown;

/** Reads emphasis and strikethrough in one text. Neither kind of emphasis nests in itself. */
final class Emphasis {
  private final SpanReader in;
  private final int lastStar;
  private final int lastUnderscore;
  private int openLight;
  private int openStrong;

  Emphasis(SpanReader in) {
    this.in = in;
    lastStar = lastPossibleCloser('*');
    lastUnderscore = lastPossibleCloser('_');
  }

  private int lastPossibleCloser(char mark) {
    int i = in.text.lastIndexOf(mark);
    while (i > 0 && !mayClose(i, 1, mark)) {
      i = in.text.lastIndexOf(mark, i - 1);
    }
    return i;
  }

  private boolean mayClose(int index, int marks, char mark) {
    return !Chars.isSpace(in.at(index - 1))
        && !(mark == '_' && Chars.isAlphanumeric(in.at(index + marks)));
  }

  boolean read() {
    int start = in.position;
    char mark = in.at(start);
    int marks = in.at(start + 1) == mark ? 2 : 1;
    boolean opens =
        start < (mark == '*' ? lastStar : lastUnderscore)
            && !Chars.isSpace(in.at(start + marks))
            && !(mark == '_' && followsWord(start))
            && (marks == 2 ? openStrong : openLight) == 0;
    boolean found =
        opens
            && (readFrom(start, marks)
                || (marks == 2 && !in.parent.is(Kind.PHRASE, "em") && readFrom(start, 1)));
    if (!found) {
      in.position = start;
      in.takeText(marks);
    }
    return true;
  }

  private boolean followsWord(int index) {
    return Character.isAlphabetic(in.at(in.at(index - 1) == '-' ? index - 2 : index - 1));
  }

  private boolean readFrom(int start, int marks) {
    Element span = Element.named(Kind.PHRASE, marks == 2 ? "strong" : "em");
    in.position = start + marks;
    count(marks, 1);
    in.context.enter();
    boolean closed = in.readInside(span, new Closer(span, in.at(start), marks));
    in.context.leave();
    count(marks, -1);
    if (closed) {
      in.add(span, in.position + marks);
    } else {
      in.context.waste(in.position - start);
    }
    return closed;
  }

  private void count(int marks, int change) {
    if (marks == 2) {
      openStrong += change;
    } else {
      openLight += change;
    }
  }

  boolean readStrikethrough() {
    int from = in.position + 2;
    if (in.at(from - 1) != '~' || in.at(from) == '~' || Chars.isSpace(in.at(from))) {
      return false;
    }
    int close = in.text.indexOf("~~", from);
    while (close >= 0 && (Chars.isSpace(in.at(close - 1)) || in.at(close - 1) == '~')) {
      close = in.text.indexOf("~~", close + 1);
    }
    if (close < 0) {
      in.context.waste(Math.max(0, in.text.length() - from));
      return false;
    }
    in.context.enter();
    Element span = SpanReader.read(in.context, in.text.substring(from, close), in.mode);
    in.context.leave();
    span.name = "del";
    in.add(span, close + 2);
    return true;
  }

  private final class Closer implements SpanReader.Closer {
    private final Element span;
    private final char mark;
    private final int marks;

    Closer(Element span, char mark, int marks) {
      this.span = span;
      this.mark = mark;
      this.marks = marks;
    }

    @Override
    public boolean closesAt(int index) {
      if (in.at(index) != mark || !span.hasChildren() || !mayClose(index, marks, mark)) {
        return false;
      }
      boolean doubled = in.at(index + 1) == mark;
      // Exactly two marks inside light emphasis open strong emphasis.
      return marks == 2 ? doubled : !doubled || in.at(index + 2) == mark;
    }
  }
}
