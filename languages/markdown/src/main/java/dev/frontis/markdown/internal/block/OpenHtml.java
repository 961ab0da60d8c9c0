package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.ast.ListItem;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.util.ast.BlockQuoteLike;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.Node;
import dev.frontis.markdown.internal.extend.FirstTag;
import dev.frontis.markdown.internal.inline.Chars;
import dev.frontis.markdown.internal.inline.Tags;
import org.jspecify.annotations.Nullable;

/**
 * Starts the blocks of HTML in one text that was written for Python-Markdown, where an element
 * lasts to its closing tag. Markdown that blank lines set apart inside an element is still read, as
 * on GitHub, so one element may take several blocks.
 */
final class OpenHtml {
  private static final String BLOCKS =
      " address article aside blockquote body canvas center colgroup dd details div dl dt fieldset"
          + " figcaption figure footer form group h1 h2 h3 h4 h5 h6 header hgroup hr html iframe"
          + " legend li main map math menu nav noscript object ol option output p pre progress"
          + " script section style summary table tbody td textarea tfoot th thead tr ul video ";

  /** Elements that belong in a paragraph, even when a tag is alone on its line. */
  private static final String PHRASES =
      " a abbr b big br cite code del em font i img input ins kbd mark q s samp small span strong"
          + " sub sup tt u var ";

  /** Each new map costs a pass over the rest of the text. */
  private static final int MOST_MAPS = 20;

  HtmlMap map;
  private int maps = 1;
  private final BlockReader reader;
  private final char[] text;
  private final boolean markdownInHtml;

  /** The end of the outermost element that has opened, and the block that holds its start. */
  private int until;

  private @Nullable Node holder;

  /** Whether that element's text is inline Markdown. */
  private boolean inline;

  OpenHtml(BlockReader reader, boolean markdownInHtml) {
    this.markdownInHtml = markdownInHtml;
    this.reader = reader;
    this.text = reader.text;
    this.map = new HtmlMap(text, reader.first());
  }

  boolean isInside() {
    return reader.first() < until;
  }

  /** Starts a block at a line that opens with an angle bracket, if it is one of HTML. */
  @Nullable BlockStart start(BlockParser parent) {
    int first = reader.first();
    // The map knows no lists or quotes, so it may have taken this line for part of a fence.
    if (!map.saw(first) && !isInside()) {
      if (++maps > MOST_MAPS) {
        return HtmlParser.start(reader);
      }
      map = new HtmlMap(text, first);
    }
    String name = HtmlMap.name(text, first, reader.lineEnd() + 1);
    boolean block = isBlock(first);
    boolean inText =
        reader.getActiveBlockParser().isParagraphParser() || parent instanceof MixedHtmlParser;
    if (isInside() && (block || (!inText && isOnlyTags(first)))) {
      return goOn();
    }
    if (block) {
      // Python-Markdown finds blocks of HTML only at the margin. Elsewhere it sees inline tags.
      return open(parent, !reader.isAtMargin());
    }
    if (name.isEmpty()) {
      return text[first + 1] == '?' || (text[first + 1] == '!' && text[first + 2] != '-')
          ? HtmlParser.start(reader)
          : null;
    }
    return !inText && wrapsBlocks(name, first) ? open(parent, true) : null;
  }

  /** Starts a block at a line that would be code, if it is inside or right below an element. */
  @SuppressWarnings("ReferenceEquality")
  @Nullable BlockStart startIndented(BlockParser parent) {
    boolean tag = text[reader.first()] == '<';
    if (isInside()) {
      return tag || container(parent) == holder ? goOn() : null;
    }
    return tag && reader.getActiveBlockParser() instanceof MixedHtmlParser
        ? open(parent, inline)
        : null;
  }

  private BlockStart goOn() {
    return BlockStart.of(new MixedHtmlParser(this, until, inline));
  }

  private BlockStart open(BlockParser parent, boolean withMarkdown) {
    holder = container(parent);
    inline = withMarkdown;
    return BlockStart.of(new MixedHtmlParser(this, reach(reader.first()), inline));
  }

  /** Notes what opens at an index, and returns the index after it; -1 if it never closes. */
  int reach(int tag) {
    int tagEnd = Tags.sloppyElementEnd(text, tag, text.length);
    int end = text[tag + 1] == '/' || asksForMarkdown(tag, tagEnd) ? tagEnd : map.end(tag);
    until = Math.max(until, end);
    return end;
  }

  /**
   * The added syntax of {@code md_in_html} takes the elements that it sees in one line. Of any
   * other, only the start tag is HTML, and Markdown goes on after it.
   */
  private boolean asksForMarkdown(int tag, int tagEnd) {
    if (!markdownInHtml || tagEnd < 0 || map.isVerbatim(tag)) {
      return false;
    }
    FirstTag start = FirstTag.of(new String(text, tag, tagEnd - tag));
    String wish = start == null ? null : start.attributes().get("markdown");
    return wish != null && !wish.equals("0");
  }

  /** Whether a comment, or a tag of one of Python-Markdown's blocks, is at an index. */
  boolean isBlock(int at) {
    return text[at] == '<'
        && (Chars.startsWith(text, at, text.length, "<!--")
            ? map.end(at) > 0
            : BLOCKS.contains(" " + HtmlMap.name(text, at, text.length) + " "));
  }

  private boolean isOnlyTags(int first) {
    int after = Tags.sloppyElementEnd(text, first, text.length);
    int last = Chars.trimEnd(text, first, reader.lineEnd());
    return after > 0 && (after > last || text[last - 1] == '>');
  }

  /** Whether a line is a tag that the paragraph of Python-Markdown would cut from its content. */
  private boolean wrapsBlocks(String name, int first) {
    int end = reader.lineEnd();
    int after = Tags.sloppyElementEnd(text, first, text.length);
    if (map.isVerbatim(first) && map.end(first) > end) {
      return true;
    }
    if (after < 0 || Chars.skipBlanks(text, Math.min(after, end), end) < end) {
      return false;
    }
    int next = Chars.skipBlanks(text, end + 1, text.length);
    return text[first + 1] == '/'
        ? !name.equals("br")
        : !PHRASES.contains(" " + name + " ")
            || (map.end(first) > end && next < text.length && isBlock(next));
  }

  private static @Nullable Node container(BlockParser parent) {
    Node node = parent.getBlock();
    while (node != null
        && !(node instanceof Document
            || node instanceof ListItem
            || node instanceof BlockQuoteLike
            || node instanceof Footnote)) {
      node = node.getParent();
    }
    return node;
  }
}
