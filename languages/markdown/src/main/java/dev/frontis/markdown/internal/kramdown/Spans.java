package dev.frontis.markdown.internal.kramdown;

import com.vladsch.flexmark.util.ast.Node;
import java.util.ArrayList;
import java.util.List;

/** Completes a tree once all definitions are known: reads its spans and applies attributes. */
final class Spans {
  private Spans() {}

  static void complete(Context context, Node root, SpanReader.Mode mode) {
    List<Node> trees = new ArrayList<>(context.footnotes.values());
    trees.add(0, root);
    for (Node tree : trees) {
      read(context, tree, mode);
    }
    if (!context.abbreviations.isEmpty()) {
      Abbreviations abbreviations = new Abbreviations(context);
      for (Node tree : trees) {
        abbreviations.mark(tree);
      }
    }
    if (context.settings.hardWrap && mode == SpanReader.Mode.ALL) {
      breakLines(root);
    }
  }

  private static void read(Context context, Node parent, SpanReader.Mode mode) {
    Element next;
    for (Element child = Element.first(parent); child != null; child = next) {
      next = child.next();
      Element previous = child.previous();
      if (child.kind == Kind.UNREAD) {
        context.line = child.line;
        Element spans = SpanReader.read(context, child.text(), mode);
        for (Element span = Element.first(spans); span != null; span = Element.first(spans)) {
          child.insertBefore(span);
        }
        child.unlink();
      } else if (child.kind == Kind.MARKER
          || child.kind == Kind.DEFINITION
          || (child.kind == Kind.BLANK && previous != null && previous.kind == Kind.BLANK)) {
        child.unlink();
      } else {
        read(context, child, mode);
        if (child.attributeList != null) {
          child.attributeList.applyTo(context, child.attributes());
        }
      }
    }
  }

  /** Puts a break before each line end in text, but for one that ends a compact item's text. */
  private static void breakLines(Node parent) {
    for (Element child = Element.first(parent); child != null; child = child.next()) {
      if (child.kind == Kind.TEXT) {
        String text = child.text();
        int from = 0;
        for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
          if (i + 1 < text.length()
              || child.next() != null
              || !(parent instanceof Element owner && owner.bare)) {
            child.insertBefore(Element.withText(Kind.TEXT, text.substring(from, i)));
            child.insertBefore(new Element(Kind.BREAK));
            from = i;
          }
        }
        child.setText(text.substring(from));
      } else if (child.kind != Kind.HTML) {
        breakLines(child);
      }
    }
  }
}
