package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.plugins.docs.syntax.Box;
import dev.frontis.plugins.docs.syntax.Quotes;
import dev.frontis.plugins.docs.syntax.Syntax;

/** A quote that opens with {@code [!TIP] Title}, as quotes and the callouts plugin read it. */
final class QuotedCallouts extends Syntax implements BlockSyntax {
  QuotedCallouts() {
    super("alerts", "> *+\\[!([\\w-]++(?: *+\\| *+[\\w -]++)*+)]([-+]?+)\\s*+(.*+)", ">");
  }

  @Override
  public Extent extent(Span opening) {
    return Quotes.extent();
  }

  @Override
  public void write(Block block, Markup out, Context context) {
    String classes = block.group(1).replaceAll(" *+\\| *+", " ");
    String title = block.group(3).isEmpty() ? Box.titleOf(classes) : block.group(3);
    Box.Fold fold =
        block.group(2).isEmpty()
            ? Box.Fold.NEVER
            : block.group(2).equals("+") ? Box.Fold.OPEN : Box.Fold.CLOSED;
    new Box(classes, title, fold).write(out, Quotes.body(block), block.line() + 1);
  }
}
