package dev.frontis.markdown.internal.kramdown;

/** A text that ends with a line end, and questions about the line that starts at an index. */
final class Lines {
  final String text;
  private final Context context;

  Lines(Context context, String text) {
    this.context = context;
    this.text = text;
  }

  char at(int index) {
    return Chars.at(text, index);
  }

  /** The index of the line end. */
  int end(int line) {
    int end = text.indexOf('\n', line);
    return end < 0 ? text.length() : end;
  }

  int next(int line) {
    return Math.min(end(line) + 1, text.length());
  }

  /** The index after at most three spaces. */
  int start(int line) {
    int i = line;
    while (i < line + 3 && at(i) == ' ') {
      i++;
    }
    return i;
  }

  /** The start of the next line if only white space comes before it, else -1. */
  int afterSpace(int from) {
    int i = from;
    while (at(i) != '\n' && Chars.isSpace(at(i))) {
      i++;
    }
    return at(i) == '\n' ? i + 1 : -1;
  }

  boolean isBlank(int line) {
    return afterSpace(line) >= 0;
  }

  int skipBlank(int line) {
    int i = line;
    while (isBlank(i)) {
      i = afterSpace(i);
    }
    return i;
  }

  /** The width in characters of one level of indentation here, or 0. */
  int indent(int line) {
    if (at(line) == '\t') {
      return 1;
    }
    return text.startsWith("    ", line) ? 4 : 0;
  }

  boolean isEndMarker(int line) {
    return at(line) == '^' && isBlank(line + 1);
  }

  /** The line after an attribute list that stands alone, or -1. */
  int afterAttributeList(int line) {
    int start = start(line);
    int end = at(start) == '{' ? AttributeList.end(context, text, start) : -1;
    return end < 0 ? -1 : afterSpace(end);
  }

  /** Whether a table or a formula may end before this line. */
  boolean isBoundary(int line) {
    return line >= text.length()
        || isBlank(line)
        || isEndMarker(line)
        || afterAttributeList(line) >= 0;
  }

  /** Whether this line ends a block rather than going on with it without the block's prefix. */
  boolean endsLazyLines(int line) {
    return isBoundary(line) || isBlockTag(start(line));
  }

  boolean isBlockTag(int index) {
    if (at(index) != '<') {
      return false;
    }
    boolean closing = at(index + 1) == '/';
    int from = index + (closing ? 2 : 1);
    if (closing ? Tag.endTagEnd(text, index) < 0 : Tag.nameEnd(text, from) == from) {
      return false;
    }
    int to = from;
    while (Chars.isWord(at(to))) {
      to++;
    }
    String word = text.substring(from, to);
    return !Elements.isSpan(word) && !word.equals("script");
  }

  boolean isRule(int line) {
    int i = start(line);
    char mark = at(i);
    if (mark != '*' && mark != '-' && mark != '_') {
      return false;
    }
    int marks = 0;
    for (; at(i) == mark || Chars.isBlank(at(i)); i++) {
      marks += at(i) == mark ? 1 : 0;
    }
    return marks >= 3 && at(i) == '\n';
  }

  /** The index after the bullet or number of a list item, or -1. */
  int afterListMarker(int line) {
    int start = start(line);
    char c = at(start);
    if (c == '*' || c == '+' || c == '-') {
      return followsMarker(start + 1);
    }
    int i = start;
    while (Chars.isDigit(at(i))) {
      i++;
    }
    return i > start && at(i) == '.' ? followsMarker(i + 1) : -1;
  }

  /** The index after the colon of a definition, or -1. */
  int afterColon(int line) {
    int start = start(line);
    return at(start) == ':' ? followsMarker(start + 1) : -1;
  }

  /** kramdown takes a pipe as it takes a blank here, so {@code -|-} starts a list. */
  private int followsMarker(int index) {
    return Chars.isBlank(at(index)) || at(index) == '|' ? index : -1;
  }

  /** Whether a heading of GFM starts here, which needs a blank after its hashes. */
  boolean isSpacedHeading(int line) {
    int end = Chars.skipRun(text, line, '#');
    return end > line && end <= line + 6 && Chars.isBlank(at(end));
  }

  /** The index after the backticks and tildes of a fence, or -1. */
  int afterFence(int line) {
    boolean gfm = context.settings.gfm;
    int start = gfm ? start(line) : line;
    int i = start;
    while (at(i) == '~' || (gfm && at(i) == '`')) {
      i++;
    }
    return i - start >= 3 ? i : -1;
  }
}
