package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Escapes;
import dev.frontis.plugins.docs.syntax.Lines;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.List;

/** Formulas on lines of their own. The page holds their TeX, which KaTeX sets in the browser. */
final class MathBlocks extends Syntax implements BlockSyntax {
  private static final String DOLLARS = "\\$\\$(?!\\$)(?:[^$]++|\\$(?!\\$))*+(?:\\$\\$)?";

  /** MkDocs has LaTeX's own brackets and environments too. */
  MathBlocks(boolean pymdownx) {
    this(pymdownx ? List.of("dollar", "square", "begin") : List.of("dollar"));
  }

  /** Reads the forms with these names: "dollar", "square" and "begin". */
  MathBlocks(List<String> forms) {
    super("math", DOLLARS + "|\\\\\\[(?:.*\\\\])?|\\\\begin\\{([a-zA-Z]+\\*?)}.*", markers(forms));
  }

  private static String[] markers(List<String> forms) {
    String[] markers = new String[forms.size()];
    for (int i = 0; i < markers.length; i++) {
      markers[i] =
          switch (forms.get(i)) {
            case "square" -> "\\[";
            case "begin" -> "\\begin{";
            default -> "$$";
          };
    }
    return markers;
  }

  /** Returns a formula as a block. */
  static String html(String tex) {
    return "<div class=\"math display\" data-docs=\"math\">" + Escapes.html(tex.strip()) + "</div>";
  }

  private static String closer(Span opening) {
    String environment = opening.group(1);
    return !environment.isEmpty()
        ? "\\end{" + environment + "}"
        : opening.group(0).startsWith("$") ? "$$" : "\\]";
  }

  private static boolean isClosed(String text, String closer) {
    return text.length() >= closer.length() + 2 && text.endsWith(closer);
  }

  /** A blank line or a fence ends a formula, so that one never closed does not take the page. */
  @Override
  public Extent extent(Span opening) {
    String closer = closer(opening);
    if (isClosed(opening.group(0), closer)) {
      return Extent.oneLine();
    }
    return line ->
        line.isBlank() || line.startsWith("```")
            ? Extent.Line.OUTSIDE
            : line.stripTrailing().endsWith(closer) ? Extent.Line.CLOSING : Extent.Line.INSIDE;
  }

  @Override
  public void write(Block block, Markup out, Context context) {
    String text = String.join("\n", block.lines()).strip();
    String closer = closer(block);
    if (isClosed(text, closer)) {
      out.html(html(block.group(1).isEmpty() ? text.substring(2, text.length() - 2) : text));
    } else if (text.indexOf(closer, 2) > 0) {
      // Words follow the closer, so this is a paragraph that opens with a formula.
      out.html("<p>").inline(text).html("</p>");
    } else {
      writeUnclosed(block, out, context);
    }
  }

  /** A line such as "$$ is the shell's id" was never meant as a formula, and gets no warning. */
  private void writeUnclosed(Block block, Markup out, Context context) {
    List<String> lines = block.lines();
    if (lines.get(0).length() == 2 || !block.group(1).isEmpty()) {
      String opener = block.group(1).isEmpty() ? lines.get(0) : "\\begin{" + block.group(1) + "}";
      warnUnclosed(block, block.line(), opener, closer(block), context);
    }
    int end = 1;
    while (end < lines.size() && Lines.continuesParagraph(lines.get(end))) {
      end++;
    }
    out.html("<p>").inline(String.join("\n", lines.subList(0, end))).html("</p>");
    out.blocks(Lines.join(lines.subList(end, lines.size())), block.line() + end);
  }
}
