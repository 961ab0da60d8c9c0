package dev.frontis.markdown.internal.kramdown;

import org.jspecify.annotations.Nullable;

/** The lines of one list item or definition, gathered without their indentation. */
final class Item {
  final Element element;

  /** The column where the item's content starts. */
  final int indentation;

  /** The text before a nested list that follows it without a blank line, which is read apart. */
  private String lead = "";

  private final StringBuilder body = new StringBuilder();
  private final BlockReader in;

  /** Starts an item from the reader's line, whose marker ends at the given index. */
  Item(BlockReader in, String tag, int afterMarker) {
    this.in = in;
    element = Element.named(Kind.ITEM, tag);
    String text = in.text;
    int next = in.lines.next(afterMarker);
    int column = afterMarker - in.position;
    int start = afterMarker;
    for (; Chars.isBlank(text.charAt(start)); start++) {
      column += text.charAt(start) == '\t' ? 4 - column % 4 : 1;
    }
    String first = text.substring(Math.min(Chars.skipSpace(text, start), next), next);
    int afterList = readAttributes(in.context, first, element);
    indentation = afterList == first.length() ? 4 : column;
    body.append(first, afterList, first.length());
    in.position = next;
  }

  /** Reads an attribute list at the start of an item or term; returns where the rest starts. */
  static int readAttributes(Context context, String line, Element owner) {
    int start = Chars.skipSpace(line, 0);
    int end = AttributeList.end(context, line, start);
    int label = Chars.skipLabel(line, start + 2);
    if (end < 0 || Chars.at(line, label) == ':') {
      return 0;
    }
    owner.openAttributeList().read(context, line.substring(start + 2, end - 1));
    return Chars.skipSpace(line, end);
  }

  boolean startsWithList() {
    return new Lines(in.context, body.toString()).afterListMarker(0) >= 0;
  }

  /** Whether the reader's line is another item of the same list, by its indentation. */
  boolean isSibling() {
    return in.lines.start(in.position) - in.position < indentation;
  }

  /** Whether the reader's line, which is not blank, belongs to this item. */
  boolean continues(boolean afterBlank) {
    Lines lines = in.lines;
    int i = in.position;
    int levels = 0;
    for (; levels < indentation / 4 && lines.indent(i) > 0; levels++) {
      i += lines.indent(i);
    }
    if (levels == indentation / 4
        && (lines.indent(i) > 0 || lines.start(i) - i >= indentation % 4)) {
      return true;
    }
    int start = lines.start(in.position);
    return !afterBlank
        && (start - in.position > indentation
            || !(lines.afterAttributeList(in.position) >= 0 || lines.isBlockTag(start)));
  }

  /** Consumes the reader's line, and returns it with leading tabs as spaces. */
  String takeLine() {
    int tabs = Chars.skipRun(in.text, in.position, '\t') - in.position;
    int next = in.lines.next(in.position);
    String line = in.text.substring(in.position + tabs, next);
    in.position = next;
    return tabs == 0 ? line : "    ".repeat(tabs) + line;
  }

  boolean isIndented(String line) {
    return Chars.skipRun(line, 0, ' ') >= indentation;
  }

  void append(String line) {
    body.append(line);
  }

  void takeBlankLines() {
    int end = in.lines.skipBlank(in.position);
    body.append(in.text, in.position, end);
    in.position = end;
  }

  void startNestedList() {
    lead = body.toString();
    body.setLength(0);
  }

  /** Reads the gathered lines into the element. */
  void readBlocks() {
    if (!lead.isEmpty()) {
      BlockReader.readInto(in.context, lead, element);
    }
    Element rest = new Element(Kind.CONTAINER);
    BlockReader.readInto(in.context, body.toString(), rest);
    element.adoptChildren(rest);
  }

  /** Takes off the blank lines at the end of the element, and returns them. */
  @Nullable Element takeTrailingBlank() {
    Element last = Element.last(element);
    if (last == null || last.kind != Kind.BLANK) {
      return null;
    }
    last.unlink();
    return last;
  }

  /** Writes a first paragraph without its tags. */
  static void unwrap(Element paragraph, boolean lineEnd) {
    paragraph.bare = true;
    Element text = Element.first(paragraph);
    if (lineEnd && text != null) {
      text.append("\n", 0, 1);
    }
  }
}
