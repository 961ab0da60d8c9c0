package dev.frontis.markdown.internal.kramdown;

import com.vladsch.flexmark.util.ast.Node;

/**
 * Reads the blocks of one text: the document, or the inside of a quote, item or footnote with its
 * prefixes taken off. A block is recognised by looking ahead to its end, as kramdown's rules need.
 */
final class BlockReader {
  final Context context;
  final Lines lines;
  final String text;
  int position;

  /** Whether HTML is the only kind of block. */
  boolean proseOnly;

  /** Where new blocks go; it changes inside HTML that holds Markdown. */
  Node parent;

  BlockReader(Context context, String text, Node parent) {
    this.context = context;
    this.text = text;
    this.parent = parent;
    lines = new Lines(context, text);
  }

  /** Reads a text, which is empty or ends with a line end, into a container. */
  static void readInto(Context context, String text, Element container) {
    context.enter();
    AttributeList outer = context.waiting;
    context.waiting = null;
    BlockReader reader = new BlockReader(context, text, container);
    while (reader.hasMore()) {
      reader.readBlock();
    }
    context.waiting = outer;
    context.leave();
  }

  boolean hasMore() {
    return position < text.length();
  }

  /** Appends a block, giving it the attribute list that stood before it. */
  Element add(Element block) {
    if (context.waiting != null) {
      block.attributeList = context.waiting;
      context.waiting = null;
    }
    block.line = context.line;
    parent.appendChild(block);
    return block;
  }

  Element unread(String source) {
    Element element = Element.withText(Kind.UNREAD, source);
    element.line = context.line;
    return element;
  }

  /** Whether a heading, table or formula may start here. */
  boolean afterBoundary() {
    Element last = Element.last(parent);
    return last == null
        || last.kind == Kind.BLANK
        || (last.kind == Kind.MARKER && last.bare)
        || context.waiting != null;
  }

  /** Reads an HTML block or else one line of text, which is all that {@code smartify} knows. */
  private void readProse() {
    if (!HtmlBlocks.read(this)) {
      readLooseLine();
    }
  }

  void readBlock() {
    if (proseOnly) {
      readProse();
    } else if (lines.isBlank(position)) {
      readBlank();
    } else if (lines.indent(position) > 0) {
      CodeBlocks.readIndented(this);
    } else if (lines.at(lines.start(position)) == '\t') {
      // Spaces and then a tab start neither code nor a paragraph.
      readLooseLine();
    } else if (!Added.readBlock(this)
        && !readMarked(lines.at(lines.start(position)))
        && !Headings.readUnderlined(this)
        && !readMath()
        && !TableReader.read(this)
        && !Definitions.read(this)
        && !Extensions.readBlock(this)
        && !readEndMarker()) {
      readParagraph();
    }
  }

  /** Adds a line as text that is in no block. */
  private void readLooseLine() {
    int from = position;
    position = lines.next(from);
    Element last = Element.last(parent);
    if (last != null && last.kind == Kind.UNREAD) {
      last.append(text, from, position);
    } else {
      parent.appendChild(unread(text.substring(from, position)));
    }
  }

  private boolean readMarked(char first) {
    return switch (first) {
      case '`', '~' -> CodeBlocks.readFenced(this);
      case '>' -> readQuote();
      case '#' -> Headings.readHashed(this);
      case '*', '-', '_', '+' -> readRule() || ListReader.read(this);
      case ':' -> DefinitionListReader.read(this);
      case '<' -> HtmlBlocks.read(this);
      default -> Chars.isDigit(first) && ListReader.read(this);
    };
  }

  private void readBlank() {
    int end = lines.skipBlank(position);
    Element last = Element.last(parent);
    if (last != null && last.kind == Kind.BLANK) {
      last.append(text, position, end);
    } else {
      add(Element.withText(Kind.BLANK, text.substring(position, end)));
    }
    position = end;
  }

  private boolean readRule() {
    if (!lines.isRule(position)) {
      return false;
    }
    add(new Element(Kind.RULE));
    position = lines.next(position);
    return true;
  }

  private boolean readEndMarker() {
    if (!lines.isEndMarker(position)) {
      return false;
    }
    add(new Element(Kind.MARKER)).bare = true;
    position = lines.next(position);
    return true;
  }

  private boolean readQuote() {
    StringBuilder inside = new StringBuilder();
    do {
      int from = position;
      int start = lines.start(position);
      if (lines.at(start) == '>') {
        from = start + (lines.at(start + 1) == ' ' ? 2 : 1);
      }
      position = lines.next(position);
      inside.append(text, from, position);
    } while (!lines.endsLazyLines(position));
    readInto(context, inside.toString(), add(Element.named(Kind.CONTAINER, "blockquote")));
    return true;
  }

  private boolean readMath() {
    int start = lines.start(position);
    boolean escaped = lines.at(start) == '\\';
    int open = escaped ? start + 1 : start;
    if (!text.startsWith("$$", open) || !afterBoundary()) {
      return false;
    }
    int close = context.find(text, "$$", open + 2);
    if (close < 0) {
      return false;
    }
    int next = lines.afterSpace(close + 2);
    if (escaped) {
      // The backslash asks for a formula inside a paragraph, and is itself dropped.
      position = next < 0 ? position : open;
      return false;
    }
    if (next < 0 || !lines.isBoundary(next)) {
      return false;
    }
    add(Element.withText(Kind.MATH, Chars.strip(text, open + 2, close))).block = true;
    position = next;
    return true;
  }

  private void readParagraph() {
    int start = position;
    do {
      position = lines.next(position);
    } while (!endsParagraph(position));
    Element last = Element.last(parent);
    Element open = last != null && last.kind == Kind.PARAGRAPH ? Element.first(last) : null;
    if (open != null) {
      // What ended the paragraph turned out to be no block.
      open.append(text, start - (text.startsWith("  \n", start - 3) ? 3 : 1), start);
      open.append(text, start, Chars.trimEnd(text, start, position));
    } else {
      add(new Element(Kind.PARAGRAPH)).appendChild(unread(Chars.strip(text, start, position)));
    }
  }

  private boolean endsParagraph(int line) {
    if (Character.isLetter(lines.at(line))) {
      return false;
    }
    if (lines.endsLazyLines(line) || lines.afterColon(line) >= 0 || Added.opens(this, line)) {
      return true;
    }
    return context.settings.blocksEndParagraphs
        && (lines.afterListMarker(line) >= 0
            || lines.isSpacedHeading(line)
            || lines.at(lines.start(line)) == '>'
            || lines.afterFence(line) >= 0);
  }
}
