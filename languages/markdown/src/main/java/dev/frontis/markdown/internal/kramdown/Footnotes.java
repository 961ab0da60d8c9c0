package dev.frontis.markdown.internal.kramdown;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers footnotes in the order of their first use, and writes their list. */
final class Footnotes {
  private final Context context;
  private final String prefix;
  private final int firstNumber;
  private final List<String> order = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();

  Footnotes(Context context) {
    this.context = context;
    prefix = context.settings.text("footnote_prefix", "");
    firstNumber = context.settings.number("footnote_nr", 1);
  }

  void writeMarker(StringBuilder out, Element marker) {
    String label = marker.name;
    int earlier = uses.getOrDefault(label, 0);
    uses.put(label, earlier + 1);
    if (earlier == 0) {
      numbers.put(label, firstNumber + order.size());
      order.add(label);
    }
    out.append("<sup");
    Escaper.attributes(out, Map.of("id", markerId(label, earlier)));

    out.append(" role=\"doc-noteref\"><a");
    Escaper.attributes(out, Map.of("href", "#fn:" + prefix + label));
    out.append(" class=\"footnote\" rel=\"footnote\">").append(numbers.get(label));
    out.append("</a></sup>");
  }

  private String markerId(String label, int use) {
    return "fnref:" + prefix + label + (use == 0 ? "" : ":" + use);
  }

  void writeList(StringBuilder out, HtmlWriter writer) {
    if (order.isEmpty()) {
      return;
    }
    out.append("<div class=\"footnotes\" role=\"doc-endnotes\">\n  <ol");
    out.append(firstNumber == 1 ? "" : " start=\"" + firstNumber + "\"").append(">\n");
    // Writing a note can add to the order, since notes may refer to other notes.
    for (int i = 0; i < order.size(); i++) {
      String label = order.get(i);
      Element item = Element.named(Kind.ITEM, "li");
      item.attributes().put("id", "fn:" + prefix + label);
      item.attributes().put("role", "doc-endnote");
      item.adoptChildren(context.footnotes.getOrDefault(label, new Element(Kind.CONTAINER)));
      addBacklinks(item, label);
      writer.write(item, 4);
    }
    out.append("  </ol>\n</div>\n");
  }

  private void addBacklinks(Element item, String label) {
    String symbol = context.settings.text("footnote_backlink", "&#8617;");
    if (symbol.isEmpty()) {
      return;
    }
    Element last = Element.last(item);
    if (context.settings.flag("footnote_backlink_inline", false)) {
      while (last != null && last.kind != Kind.PARAGRAPH && last.kind != Kind.HEADING) {
        last = Element.last(last);
      }
    } else if (last != null && last.kind != Kind.PARAGRAPH) {
      last = null;
    }
    StringBuilder links = new StringBuilder();
    for (int use = 0; use < uses.getOrDefault(label, 0); use++) {
      if (use > 0 || last != null) {
        Entities.write(links, Typography.NO_BREAK_SPACE, "", context.settings.entityOutput);
      }
      links.append("<a");
      Escaper.attributes(links, Map.of("href", "#" + markerId(label, use)));
      links.append(" class=\"reversefootnote\" role=\"doc-backlink\">");
      Escaper.text(links, symbol);
      links.append(use == 0 ? "" : "<sup>" + (use + 1) + "</sup>").append("</a>");
    }
    if (last == null) {
      last = new Element(Kind.PARAGRAPH);
      item.appendChild(last);
    }
    last.appendChild(Element.withText(Kind.VERBATIM, links.toString()));
  }
}
