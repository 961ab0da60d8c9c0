package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.plugins.docs.syntax.Box;
import dev.frontis.plugins.docs.syntax.Fences;
import dev.frontis.plugins.docs.syntax.Lines;
import dev.frontis.plugins.docs.syntax.Syntax;

/** GitHub's alerts: a quote whose first line is only {@code [!NOTE]} or the like. */
final class Alerts extends Syntax implements BlockSyntax {
  Alerts() {
    super("alerts", "(?i)> ?\\[!(note|tip|important|warning|caution)]", "> [!", ">[!");
  }

  @Override
  public Extent extent(Span opening) {
    return quote();
  }

  /** Returns what finds the end of a quote. */
  static Extent quote() {
    Fences fences = new Fences();
    boolean[] inParagraph = {true};
    return line -> {
      if (isQuoted(line)) {
        inParagraph[0] = !fences.isCode(unquoted(line)) && !unquoted(line).isBlank();
        return Extent.Line.INSIDE;
      }
      return inParagraph[0] && Lines.continuesParagraph(line)
          ? Extent.Line.INSIDE
          : Extent.Line.OUTSIDE;
    };
  }

  private static boolean isQuoted(String line) {
    return !Lines.isIndented(line) && line.stripLeading().startsWith(">");
  }

  private static String unquoted(String line) {
    int sign = line.indexOf('>');
    return isQuoted(line) ? line.substring(sign + (line.startsWith("> ", sign) ? 2 : 1)) : line;
  }

  @Override
  public void write(Block block, Markup out, Context context) {
    String kind = block.group(1);
    new Box(
            kind + " alert",
            Titles.translate(Box.titleOf(kind), block.page(), context),
            Box.Fold.NEVER)
        .write(out, body(block), block.line() + 1);
  }

  /** Returns the Markdown of a quote's lines after the first. */
  static String body(Block quote) {
    return Lines.join(quote.lines().stream().skip(1).map(Alerts::unquoted).toList());
  }
}
