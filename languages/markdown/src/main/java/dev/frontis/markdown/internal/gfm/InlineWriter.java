package dev.frontis.markdown.internal.gfm;

import dev.frontis.markdown.internal.Limits;
import dev.frontis.markdown.internal.extend.Calls;
import dev.frontis.markdown.internal.extend.FirstTag;
import dev.frontis.markdown.internal.extend.Marks;
import dev.frontis.markdown.internal.inline.Attributes;
import dev.frontis.markdown.internal.inline.Chars;
import dev.frontis.markdown.internal.inline.Content;
import dev.frontis.markdown.internal.inline.Inline;
import dev.frontis.markdown.internal.inline.InlineReader;
import dev.frontis.markdown.internal.inline.PythonAttributes;
import dev.frontis.markdown.internal.inline.Scope;
import dev.frontis.markdown.internal.inline.Tags;
import org.jspecify.annotations.Nullable;

/** Reads and writes the inline content of one document's blocks. */
final class InlineWriter {
  private final Output out;
  private final Scope scope;
  private final Footnotes footnotes;
  private final Growth growth;
  private final boolean smart;
  private final @Nullable PythonWriting python;
  private @Nullable Typography typography;

  /** How many links are open, in Markdown or in HTML: an address inside one stays text. */
  private int links;

  InlineWriter(
      Output out,
      Scope scope,
      Footnotes footnotes,
      Growth growth,
      boolean smart,
      @Nullable PythonWriting python) {
    this.python = python;
    this.out = out;
    this.scope = scope;
    this.footnotes = footnotes;
    this.growth = growth;
    this.smart = smart;
  }

  void write(Content content) {
    if (!smart && InlineReader.isPlain(content, scope.syntax())) {
      out.raw(content.text, content.start, content.end);
    } else {
      write(content, read(content));
    }
  }

  Inline read(Content content) {
    return InlineReader.read(content, scope);
  }

  /** Null if the site wants no typographic signs. */
  @Nullable Typography newTypography() {
    return smart ? new Typography(python == null ? null : python.smarty()) : null;
  }

  void write(Content content, Inline root) {
    typography = newTypography();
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
      boolean added = python != null && node.kind == Inline.Kind.ADDED;
      node = node.following();
      if ((element || added) && node != null && node.kind == Inline.Kind.ATTRIBUTES) {
        if (added) {
          out.raw(FirstTag.add(out.cut(tag), attributes(content, node).toMap()));
        } else {
          out.addAttributes(tag, attributes(content, node));
        }
        node = node.following();
      }
    }
  }

  private Attributes attributes(Content content, Inline node) {
    PythonAttributes list =
        python == null ? null : PythonAttributes.at(content.text, node.start(), node.end());
    if (list != null) {
      return list.values();
    }
    Attributes attributes = new Attributes();
    attributes.read(content.text, node.start(), node.end());
    return attributes;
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
      case AUTOLINK -> autolink(content, node);
      case IMAGE -> image(content, node, depth);
      case HTML -> html(content.text, node);
      case ADDED -> added(node, depth);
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
        out.raw(footnotes.reference(node.value()));
        yield false;
      }
    };
  }

  private boolean added(Inline node, int depth) {
    for (Inline.Piece piece : node.pieces()) {
      switch (piece.part().kind()) {
        case HTML -> out.raw(piece.part().text());
        case TEXT -> out.text(piece.part().text());
        default -> children(piece.content(), piece.root(), depth);
      }
    }
    pass('x');
    return false;
  }

  /** Returns whether hooks want elements of a kind. */
  boolean marks(char kind) {
    Calls calls = scope.calls();
    return calls != null && calls.marks(kind);
  }

  void openMark(char kind) {
    if (marks(kind)) {
      out.raw(Marks.OPEN);
    }
  }

  void closeMark(char kind, Content content, int index) {
    if (marks(kind)) {
      out.raw(Marks.close(kind, scope.lines().at(content, index)));
    }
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
    openMark(Marks.LINK);
    out.raw("<a href=\"").address(node.value());
    title(content, node);
    links++;
    element(">", content, node, depth, "</a>");
    closeMark(Marks.LINK, content, node.start());
    links = Math.max(0, links - 1);
    return true;
  }

  private boolean autolink(Content content, Inline node) {
    char[] text = content.text;
    pass('x');
    boolean bracketed = node.start() > 0 && text[node.start() - 1] == '<';
    if (links > 0 && !bracketed) {
      out.text(text, node.start(), node.end());
      return false;
    }
    openMark(Marks.LINK);
    out.raw("<a href=\"").address(node.value()).raw("\">");
    boolean hidesScheme =
        python != null && Chars.startsWith(text, node.start(), node.end(), "mailto:");
    out.text(text, node.start() + (hidesScheme ? "mailto:".length() : 0), node.end()).raw("</a>");
    closeMark(Marks.LINK, content, node.start());
    return true;
  }

  private boolean image(Content content, Inline node, int depth) {
    openMark(Marks.IMAGE);
    out.raw("<img src=\"").address(node.value());
    out.raw("\" alt=\"").text(PlainText.of(content, node, depth));
    title(content, node);
    out.raw(" />");
    closeMark(Marks.IMAGE, content, node.start());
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
