package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.Locale;

/** The {@code ^id} that marks a block of a note. It becomes an anchor that shows nothing. */
final class BlockIds {
  private static final String ID = "(\\^[A-Za-z0-9-]{1,100}+)";
  static final String AFTER_TEXT = "(?:(?<!\\S)|(?<=]]))" + ID + "[ \\t]*+(?![^\\n])";

  private BlockIds() {}

  private static void write(String tag, Span id, Markup out) {
    out.html(
        "<"
            + tag
            + " class=\"block-id\" data-docs id=\""
            + id.group(1).toLowerCase(Locale.ROOT)
            + "\"></"
            + tag
            + ">");
  }

  /** At the end of a paragraph or a list item. */
  static final class AfterText extends Syntax implements InlineSyntax {
    AfterText() {
      super("block_ids", AFTER_TEXT, "^");
    }

    @Override
    public boolean write(Span span, Markup out, Context context) {
      BlockIds.write("span", span, out);
      return true;
    }
  }

  /** On a line of its own, below a table, a list or a quote. */
  static final class Alone extends Syntax implements BlockSyntax {
    Alone() {
      super("block_ids", ID, "^");
    }

    @Override
    public Extent extent(Span opening) {
      return Extent.oneLine();
    }

    @Override
    public void write(Block block, Markup out, Context context) {
      BlockIds.write("div", block, out);
    }
  }
}
