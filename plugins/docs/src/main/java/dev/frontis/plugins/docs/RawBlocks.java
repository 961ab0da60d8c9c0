package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.plugins.docs.syntax.Lines;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * In Python-Markdown, raw HTML ends where its elements are closed, and Markdown may go on in the
 * next line. CommonMark would take all up to a blank line as HTML.
 */
final class RawBlocks extends Syntax implements BlockSyntax {
  private static final String EMPTY = "hr|link|meta";
  private static final String NAMES =
      "article|aside|blockquote|center|details|div|dl|figure|footer|form|h[1-6]|header|iframe|nav|ol"
          + "|p|section|table|ul";
  private static final Pattern TAG = Pattern.compile("<(/?)(?:" + NAMES + ")(?=[\\s>]|$)");
  private static final Pattern STARTS_WITH_TAG =
      Pattern.compile("</?(?:" + NAMES + "|" + EMPTY + ")(?=[\\s/>]|$).*");

  RawBlocks() {
    super("raw-blocks", STARTS_WITH_TAG.pattern(), "<");
  }

  /** Follows the elements that are open, line by line. */
  private static final class Open implements Extent {
    private int depth;
    private boolean afterTag;

    Open(String first) {
      count(first);
    }

    @Override
    public Line next(String line) {
      // An indented line would turn into code if the block ended before it.
      if (line.isBlank() || (depth == 0 && afterTag && !Lines.isIndented(line))) {
        return Line.OUTSIDE;
      }
      count(line);
      return Line.INSIDE;
    }

    private void count(String line) {
      Matcher tag = TAG.matcher(line);
      while (tag.find()) {
        depth = tag.group(1).isEmpty() ? depth + 1 : Math.max(0, depth - 1);
      }
      afterTag = line.stripTrailing().endsWith(">");
    }
  }

  @Override
  public Extent extent(Span opening) {
    return new Open(opening.group(0));
  }

  @Override
  public void write(Block block, Markup out, Context context) {
    out.html(Lines.join(block.lines()));
  }
}
