package dev.frontis.plugins.docs.syntax;

import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.Extent;

/** What the syntaxes that look like a quote share. */
public final class Quotes {
  private Quotes() {}

  /** Returns what finds the end of a quote. */
  public static Extent extent() {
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

  /** Returns the Markdown of a quote's lines after the first. */
  public static String body(Block quote) {
    return Lines.join(quote.lines().stream().skip(1).map(Quotes::unquoted).toList());
  }
}
