package dev.frontis.markdown.internal.kramdown;

import java.util.ArrayList;
import java.util.List;

/** Reads a bulleted or numbered list. Each item is compact or not by itself. */
final class ListReader {
  private static final String BOX =
      "<input type=\"checkbox\" class=\"task-list-item-checkbox\" disabled=\"disabled\" ";

  private final BlockReader in;
  private final boolean numbered;
  private final List<Item> items = new ArrayList<>();
  private boolean endMarked;

  private ListReader(BlockReader in) {
    this.in = in;
    numbered = isNumbered();
  }

  static boolean read(BlockReader in) {
    if (in.lines.afterListMarker(in.position) < 0) {
      return false;
    }
    ListReader reader = new ListReader(in);
    Element list = in.add(Element.named(Kind.LIST, reader.numbered ? "ol" : "ul"));
    reader.gatherItems();
    reader.fill(list);
    if (in.context.settings.gfm) {
      markTasks(list);
    }
    return true;
  }

  private boolean isNumbered() {
    return Chars.isDigit(in.lines.at(in.lines.start(in.position)));
  }

  private void gatherItems() {
    Lines lines = in.lines;
    Item item = startItem();
    boolean pastLead = item.startsWithList();
    boolean afterBlank = false;
    while (in.hasMore() && !(afterBlank && lines.isRule(in.position))) {
      boolean blank = lines.isBlank(in.position);
      if (blank) {
        item.takeBlankLines();
        pastLead = true;
      } else if (lines.isEndMarker(in.position)) {
        in.position = lines.next(in.position);
        endMarked = true;
        return;
      } else if (lines.afterListMarker(in.position) >= 0
          && isNumbered() == numbered
          && item.isSibling()) {
        item = startItem();
        pastLead = item.startsWithList();
      } else if (item.continues(afterBlank)) {
        pastLead = addLine(item, pastLead);
      } else {
        return;
      }
      afterBlank = blank;
    }
  }

  private Item startItem() {
    Item item = new Item(in, "li", in.lines.afterListMarker(in.position));
    items.add(item);
    return item;
  }

  private boolean addLine(Item item, boolean pastLead) {
    String line = item.takeLine();
    boolean indented = item.isIndented(line);
    String content = indented ? line.substring(item.indentation) : line;
    boolean marker = new Lines(in.context, content).afterListMarker(0) >= 0;
    if (marker && indented && !pastLead) {
      item.startNestedList();
    } else if (marker && !indented && pastLead) {
      // A lazy line must not become an item of the nested list.
      item.append(" ".repeat(item.indentation + 4));
    }
    item.append(content);
    return pastLead || (marker && indented);
  }

  private void fill(Element list) {
    Element blank = null;
    boolean allParagraphs = true;
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      item.readBlocks();

      list.appendChild(item.element);
      Element first = Element.first(item.element);
      if (first != null && first.kind == Kind.PARAGRAPH) {
        boolean last = i == items.size() - 1;
        Element second = first.next();
        if (second != null && second.is(Kind.MARKER, Extensions.APPLIED)) {
          second = second.next();
        }
        boolean spaced = second != null && second.kind == Kind.BLANK;
        boolean onlyEndsList = last && !endMarked && second != null && second.next() == null;
        // The last item follows the others when they are all paragraphs.
        if ((!spaced || onlyEndsList) && !(last && i > 0 && allParagraphs)) {
          Item.unwrap(first, second != null && !spaced);
        }
      }
      allParagraphs &= first != null && first.kind == Kind.PARAGRAPH && !first.bare;
      if (first != null) {
        blank = item.takeTrailingBlank();
      }
    }
    if (blank != null && !endMarked) {
      in.parent.appendChild(blank);
    }
  }

  private static void markTasks(Element list) {
    boolean tasks = false;
    for (Element item = Element.first(list); item != null; item = item.next()) {
      Element first = Element.first(item);
      Element text = first != null && first.kind == Kind.PARAGRAPH ? Element.first(first) : null;
      if (text == null) {
        continue;
      }
      String source = text.text();
      boolean done = source.startsWith("[x]") || source.startsWith("[X]");
      if ((done || source.startsWith("[ ]")) && Chars.isSpace(Chars.at(source, 3))) {
        String rest = source.substring(Chars.skipSpace(source, 3));
        text.setText(BOX + (done ? "checked=\"checked\" />" : "/>") + rest);
        tasks = true;
      }
      if (tasks) {
        item.attributes().put("class", "task-list-item");
        list.attributes().put("class", "task-list");
      }
    }
  }
}
