package dev.frontis.markdown.internal.kramdown;

/** Reads definitions, which turn each line of the paragraph before them into a term. */
final class DefinitionListReader {
  private DefinitionListReader() {}

  static boolean read(BlockReader in) {
    Element last = Element.last(in.parent);
    if (last == null || in.lines.afterColon(in.position) < 0) {
      return false;
    }
    boolean spaced = last.kind == Kind.BLANK && last.text().equals("\n");
    Element terms = spaced ? last.previous() : last;
    Element source = terms != null && terms.kind == Kind.PARAGRAPH ? Element.first(terms) : null;
    if (terms == null || source == null) {
      return false;
    }
    last.unlink();
    terms.unlink();
    Element list = openList(in, terms);
    for (String line : source.text().split("\n", 0)) {
      Element term = Element.named(Kind.CELL, "dt");
      term.setText(line.substring(Item.readAttributes(in.context, line, term)));
      term.appendChild(in.unread(term.text()));
      list.appendChild(term);
    }
    readDefinitions(in, list, spaced);
    return true;
  }

  /** The list that ended just before the terms, or else a new one. */
  private static Element openList(BlockReader in, Element terms) {
    Element last = Element.last(in.parent);
    Element list = last != null && last.kind == Kind.BLANK ? last.previous() : last;
    if (last != null && list != null && list.is(Kind.CONTAINER, "dl")) {
      if (last.kind == Kind.BLANK) {
        last.unlink();
      }
      return list;
    }
    Element created = in.add(Element.named(Kind.CONTAINER, "dl"));
    created.attributeList = terms.attributeList;
    return created;
  }

  private static void readDefinitions(BlockReader in, Element list, boolean firstSpaced) {
    boolean spaced = firstSpaced;
    Element blank = null;
    boolean another = true;
    while (another) {
      Item item = new Item(in, "dd", in.lines.afterColon(in.position));
      boolean afterBlank = false;
      another = false;
      while (in.hasMore() && !another) {
        if (in.lines.isBlank(in.position)) {
          item.takeBlankLines();
          afterBlank = true;
        } else if (in.lines.afterColon(in.position) >= 0 && item.isSibling()) {
          another = true;
        } else if (!in.lines.isEndMarker(in.position) && item.continues(afterBlank)) {
          String line = item.takeLine();
          item.append(item.isIndented(line) ? line.substring(item.indentation) : line);
          afterBlank = false;
        } else {
          break;
        }
      }
      item.readBlocks();
      list.appendChild(item.element);
      if (item.element.hasChildren()) {
        blank = item.takeTrailingBlank();
      }
      Element first = Element.first(item.element);
      if (first != null && first.kind == Kind.PARAGRAPH && !spaced) {
        Item.unwrap(first, first.next() != null);
      }
      spaced = afterBlank;
    }
    if (blank != null) {
      in.parent.appendChild(blank);
    }
  }
}
