package dev.frontis.markdown.internal.kramdown;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Builds the list that stands in for one marked {@code {:toc}}. */
final class Contents {
  private Contents() {}

  /** Moves the spans of the headings, which are written already, into nested lists of links. */
  static Element build(Element marked, List<Element> headings) {
    Element root = Element.named(Kind.CONTAINER, marked.name);
    root.attributes().putAll(marked.attributes());
    root.attributes().putIfAbsent("id", "markdown-toc");
    Deque<Element> open = new ArrayDeque<>();
    for (Element heading : headings) {
      while (!open.isEmpty() && open.getLast().number >= heading.number) {
        open.removeLast();
      }
      Element item = item(heading, root.attributes().get("id") + "-");
      (open.isEmpty() ? root : sublist(open.getLast(), marked.name)).appendChild(item);
      open.addLast(item);
    }
    return root;
  }

  private static Element item(Element heading, String idPrefix) {
    String id = heading.attributes().get("id");
    Element link = new Element(Kind.LINK);
    link.line = 0;
    link.attributes().put("href", "#" + id);
    link.attributes().put("id", idPrefix + id);
    link.adoptChildren(heading);
    removeLinks(link);
    Element paragraph = new Element(Kind.PARAGRAPH);
    paragraph.bare = true;
    paragraph.appendChild(link);
    Element item = Element.named(Kind.ITEM, "li");
    item.number = heading.number;
    item.appendChild(paragraph);
    return item;
  }

  private static Element sublist(Element item, String tag) {
    Element list = Element.last(item);
    if (list == null || list.kind != Kind.CONTAINER) {
      list = Element.named(Kind.CONTAINER, tag);
      item.appendChild(list);
    }
    return list;
  }

  private static void removeLinks(Element parent) {
    Element next;
    for (Element child = Element.first(parent); child != null; child = next) {
      next = child.next();
      removeLinks(child);
      if (child.kind == Kind.LINK || child.kind == Kind.FOOTNOTE) {
        for (Element span = Element.first(child); span != null; span = Element.first(child)) {
          child.insertBefore(span);
        }
        child.unlink();
      }
    }
  }
}
