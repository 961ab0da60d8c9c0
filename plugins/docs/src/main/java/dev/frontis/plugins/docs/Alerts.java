package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.plugins.docs.syntax.Box;
import dev.frontis.plugins.docs.syntax.Quotes;
import dev.frontis.plugins.docs.syntax.Syntax;

/** GitHub's alerts: a quote whose first line is only {@code [!NOTE]} or the like. */
final class Alerts extends Syntax implements BlockSyntax {
  Alerts() {
    super("alerts", "(?i)> ?\\[!(note|tip|important|warning|caution)]", "> [!", ">[!");
  }

  @Override
  public Extent extent(Span opening) {
    return Quotes.extent();
  }

  @Override
  public void write(Block block, Markup out, Context context) {
    String kind = block.group(1);
    new Box(
            kind + " alert",
            Titles.translate(Box.titleOf(kind), block.page(), context),
            Box.Fold.NEVER)
        .write(out, Quotes.body(block), block.line() + 1);
  }
}
