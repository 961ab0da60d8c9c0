package dev.frontis.plugins.docs;

import dev.frontis.api.html.Html;
import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Resource;
import dev.frontis.plugins.docs.syntax.Lines;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Definition lists: lines of terms, and below them definitions that each open with a colon. */
final class DefinitionLists extends Syntax implements BlockSyntax, HtmlHook {
  private static final String OPEN = "<dl data-docs>\n";

  private final boolean withTerm;

  /** MkDocs also takes a definition that has no term, or whose term is HTML. */
  DefinitionLists(boolean withTerm) {
    super("definitions", withTerm ? ":[ \\t]+\\S.*" : ": {3}\\S.*", ": ", ":\t");
    this.withTerm = withTerm;
  }

  @Override
  public boolean takesParagraph() {
    return withTerm;
  }

  private static boolean opensDefinition(String line) {
    return line.startsWith(": ") || line.startsWith(":\t");
  }

  @Override
  public Extent extent(Span opening) {
    boolean[] afterBlank = {false};
    return line -> {
      boolean inside =
          line.isBlank()
              || line.startsWith("  ")
              || line.startsWith("\t")
              || opensDefinition(line)
              || (!afterBlank[0] && Lines.continuesParagraph(line));
      afterBlank[0] = line.isBlank();
      return inside ? Extent.Line.INSIDE : Extent.Line.OUTSIDE;
    };
  }

  @Override
  public void write(Block block, Markup out, Context context) {
    out.html(OPEN);
    block.paragraph().lines().forEach(term -> term(term, out));
    List<String> lines = block.lines();
    for (int at = 0; at < lines.size(); ) {
      int end = at + 1;
      while (end < lines.size() && !opensDefinition(lines.get(end))) {
        end++;
      }
      String last = lines.get(end - 1);
      boolean nextTerm =
          end < lines.size() && end - 1 > at && !last.isBlank() && last.equals(last.stripLeading());
      definition(lines.subList(at, nextTerm ? end - 1 : end), block.line() + at, out);
      if (nextTerm) {
        term(last, out);
      }
      at = end;
    }
    out.html("</dl>");
  }

  private static void term(String markdown, Markup out) {
    out.html("<dt>").inline(markdown.strip()).html("</dt>\n");
  }

  private static void definition(List<String> lines, int line, Markup out) {
    List<String> body = new ArrayList<>(lines.stream().map(Lines::outdent).toList());
    body.set(0, lines.get(0).substring(1).stripLeading());
    out.html("<dd>\n").blocks(Lines.join(body), line).html("</dd>\n");
  }

  @Override
  public Set<Part> parts() {
    return Set.of(Part.CONTENT);
  }

  /** Each term makes a list of its own, so neighbours are joined. */
  @Override
  public void visit(Html html, Resource page, Context context) {
    if (html.toString().contains(OPEN)) {
      Pattern.compile("</dl>\\s*" + OPEN)
          .matcher(html.toString())
          .results()
          .forEach(seam -> html.replace(seam.start(), seam.end(), ""));
    }
  }
}
