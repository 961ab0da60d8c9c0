package dev.frontis.markdown.internal.gfm;

import dev.frontis.markdown.internal.Limits;
import dev.frontis.markdown.internal.block.Tree;
import dev.frontis.markdown.internal.inline.Attributes;
import dev.frontis.markdown.internal.inline.Content;
import dev.frontis.markdown.internal.inline.Inline;
import dev.frontis.markdown.internal.inline.InlineReader;
import dev.frontis.markdown.internal.inline.InlineSyntax;
import dev.frontis.markdown.internal.inline.Tags;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads and writes the inline content of one document's blocks. */
final class InlineWriter {
  private final Output out;
  private final Tree tree;
  private final InlineSyntax syntax;
  private final Footnotes footnotes;
  private final Growth growth;
  private final boolean smart;
  private final Set<String> footnoteLabels;
  private @Nullable Typography typography;

  /** How many links are open, in Markdown or in HTML: an address inside one stays text. */
  private int links;

  InlineWriter(
      Output out,
      Tree tree,
      InlineSyntax syntax,
      Footnotes footnotes,
      Growth growth,
      boolean smart) {
    this.out = out;
    this.tree = tree;
    this.syntax = syntax;
    this.footnotes = footnotes;
    this.growth = growth;
    this.smart = smart;
    this.footnoteLabels = tree.footnotes().keySet();
  }

  void write(Content content) {
    if (!smart && InlineReader.isPlain(content, syntax)) {
      out.raw(content.text, content.start, content.end);
    } else {
      write(content, read(content));
    }
  }

  Inline read(Content content) {
    return InlineReader.read(content, syntax, tree.definitions(), footnoteLabels);
  }

  void write(Content content, Inline root) {
    typography = smart ? new Typography() : null;
    links = 0;
    children(content, root, 0);
  }

  private void children(Content content, Inline parent, int depth) {
    if (depth > Limits.MAX_DEPTH) {
      throw Limits.tooDeep(content.lineAt(parent.start()));
    }
    Inline node = parent.first();
    while (node != null) {
      int tag = out.length();
      boolean element = node(content, node, depth + 1);
      node = node.following();
      if (element && node != null && node.kind == Inline.Kind.ATTRIBUTES) {
        Attributes attributes = new Attributes();
        attributes.read(content.text, node.start(), node.end());
        out.addAttributes(tag, attributes);
        node = node.following();
      }
    }
  }

  /** Writes a node, and says whether it was an element that can take attributes. */
  private boolean node(Content content, Inline node, int depth) {
    return switch (node.kind) {
      case ROOT, PLAIN, TEXT, ATTRIBUTES -> text(content, node);
      case EMPHASIS -> element("<em>", content, node, depth, "</em>");
      case STRONG -> element("<strong>", content, node, depth, "</strong>");
      case STRIKE -> element("<del>", content, node, depth, "</del>");
      case CODE -> code(content.text, node);
      case LINK -> link(content, node, depth);
      case AUTOLINK -> autolink(content.text, node);
      case IMAGE -> image(content, node, depth);
      case HTML -> html(content.text, node);
      case LITERAL -> {
        out.text(node.value());
        pass(node.value().charAt(0));
        yield false;
      }
      case BREAK -> {
        out.raw("<br />\n");
        pass('\n');
        yield false;
      }
      case FOOTNOTE -> {
        footnotes.writeReference(out, node.value());
        yield false;
      }
    };
  }

  private boolean text(Content content, Inline node) {
    if (typography != null) {
      typography.write(out, content.text, node.start(), node.end(), content.end, true);
    } else if (node.kind == Inline.Kind.PLAIN) {
      out.raw(content.text, node.start(), node.end());
    } else {
      out.text(content.text, node.start(), node.end());
    }
    return false;
  }

  private void pass(char c) {
    if (typography != null) {
      typography.pass(c);
    }
  }

  private boolean element(String open, Content content, Inline node, int depth, String close) {
    out.raw(open);
    children(content, node, depth);
    out.raw(close);
    return true;
  }

  private boolean code(char[] text, Inline node) {
    out.raw("<code>");
    int from = node.start();
    for (int at = from; at < node.end(); at++) {
      if (text[at] == '\n') {
        out.text(text, from, at).raw(' ');
        from = at + 1;
      }
    }
    out.text(text, from, node.end()).raw("</code>");
    pass('x');
    return true;
  }

  private boolean link(Content content, Inline node, int depth) {
    out.raw("<a href=\"").address(node.value());
    title(content, node);
    links++;
    element(">", content, node, depth, "</a>");
    links = Math.max(0, links - 1);
    return true;
  }

  private boolean autolink(char[] text, Inline node) {
    pass('x');
    boolean bracketed = node.start() > 0 && text[node.start() - 1] == '<';
    if (links > 0 && !bracketed) {
      out.text(text, node.start(), node.end());
      return false;
    }
    out.raw("<a href=\"").address(node.value()).raw("\">");
    out.text(text, node.start(), node.end()).raw("</a>");
    return true;
  }

  private boolean image(Content content, Inline node, int depth) {
    out.raw("<img src=\"").address(node.value());
    out.raw("\" alt=\"").text(PlainText.of(content, node, depth));
    title(content, node);
    out.raw(" />");
    pass('x');
    return true;
  }

  /** Closes the attribute before, and adds the title if there is one. */
  private void title(Content content, Inline node) {
    int copied = node.value().length() + node.title().length() - (node.end() - node.start());
    growth.add(copied, content, node.start());
    if (!node.title().isEmpty()) {
      out.raw("\" title=\"").text(node.title());
    }
    out.raw('"');
  }

  private boolean html(char[] text, Inline node) {
    int start = node.start();
    out.raw(text, start, node.end());
    int name = start + (text[start + 1] == '/' ? 2 : 1);
    if ((text[name] | 32) == 'a' && Tags.nameEnd(text, name, node.end()) == name + 1) {
      links = Math.max(0, links + (name == start + 1 ? 1 : -1));
    }
    if (typography != null) {
      typography.passTag(text, start, node.end());
    }
    return false;
  }
}
