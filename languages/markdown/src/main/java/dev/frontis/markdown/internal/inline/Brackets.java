package dev.frontis.markdown.internal.inline;

import org.jspecify.annotations.Nullable;

/** The opening brackets that may yet become links or images. */
final class Brackets {
  private static final class Opener {
    final Inline node;
    final @Nullable Opener previous;

    /** A text that holds a bracket is no label. */
    boolean holdsBracket;

    Opener(Inline node, @Nullable Opener previous) {
      this.node = node;
      this.previous = previous;
    }
  }

  private final Definitions definitions;
  private @Nullable Opener last;

  /** Links do not nest, so a bracket before the last link opens none. */
  private int lastLink = -1;

  /** Whether the text has footnotes, whose references are no labels of links. */
  private final boolean footnotes;

  Brackets(Definitions definitions, boolean footnotes) {
    this.footnotes = footnotes;
    this.definitions = definitions;
  }

  boolean isOpen() {
    return last != null;
  }

  /** Takes the node of a {@code [} or a {@code ![}. */
  void open(Inline node) {
    if (last != null) {
      last.holdsBracket = true;
    }
    last = new Opener(node, last);
  }

  /**
   * Closes the last bracket. If that makes a link or an image, returns it, still without children,
   * as the next sibling of its opening bracket's node.
   */
  @Nullable Inline close(char[] text, int bracket, int end) {
    Opener opener = last;
    if (opener == null) {
      return null;
    }
    last = opener.previous;
    Inline open = opener.node;
    boolean image = text[open.start] == '!';
    if (!image && open.start < lastLink) {
      return null;
    }
    Inline link = new Inline(image ? Inline.Kind.IMAGE : Inline.Kind.LINK, open.start, bracket);
    if (!readInline(link, text, bracket + 1, end)
        && !(definitions.python && readSloppy(link, open, text, bracket, end))
        && !readLabel(link, opener, text, bracket, end)) {
      return null;
    }
    lastLink = image ? lastLink : open.start;
    open.insertAfter(link);
    return link;
  }

  private boolean readInline(Inline link, char[] text, int open, int end) {
    if (open == end || text[open] != '(') {
      return false;
    }
    int address = Chars.skipSpace(text, open + 1, end);
    int addressEnd = Links.addressEnd(text, address, end);
    if (addressEnd < 0) {
      return false;
    }
    int title = Chars.skipSpace(text, addressEnd, end);
    int titleEnd = title > addressEnd ? Links.titleEnd(text, title, end) : -1;
    int close = titleEnd > 0 ? Chars.skipSpace(text, titleEnd, end) : title;
    if (close == end || text[close] != ')') {
      return false;
    }
    link.value = Links.address(text, address, addressEnd, definitions.python);
    link.title = titleEnd > 0 ? Escapes.resolve(text, title + 1, titleEnd - 1) : "";
    link.end = close + 1;
    return true;
  }

  /** Python-Markdown allows spaces in an address, and one before a label. */
  private boolean readSloppy(Inline link, Inline open, char[] text, int bracket, int end) {
    char next = bracket + 1 < end ? text[bracket + 1] : ']';
    PythonLinks.Found found =
        next == '('
            ? PythonLinks.inline(text, bracket + 1, end)
            : next <= ' ' ? spacedLabel(open, text, bracket, end) : null;
    if (found != null) {
      link.value = found.target().address();
      link.title = found.target().title();
      link.end = found.end();
    }
    return found != null;
  }

  private PythonLinks.@Nullable Found spacedLabel(Inline open, char[] text, int bracket, int end) {
    int after = Links.labelEnd(text, bracket + 2, end);
    if (after < 0 || (after < end && (text[after] == '(' || text[after] == '['))) {
      return null;
    }
    Definitions.Target own = definitions.find(text, open.end, bracket);
    Definitions.Target target =
        after == bracket + 4 ? own : definitions.find(text, bracket + 3, after - 1);
    // Two labels that lead to different places are two links.
    return target == null || (own != null && !own.equals(target))
        ? null
        : new PythonLinks.Found(target, after);
  }

  private boolean readLabel(Inline link, Opener opener, char[] text, int bracket, int end) {
    int labelEnd = Links.labelEnd(text, bracket + 1, end);
    if (footnotes && labelEnd > 0 && text[bracket + 2] == '^') {
      labelEnd = -1;
    }
    Definitions.Target target;
    if (labelEnd > bracket + 3) {
      target = definitions.find(text, bracket + 2, labelEnd - 1);
    } else {
      target = opener.holdsBracket ? null : definitions.find(text, opener.node.end, bracket);
    }
    if (target == null) {
      return false;
    }
    link.value = target.address();
    link.title = target.title();
    link.end = Math.max(labelEnd, bracket + 1);
    return true;
  }
}
