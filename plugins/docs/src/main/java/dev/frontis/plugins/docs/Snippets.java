package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.CodeBlock;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import java.util.List;
import java.util.Map;

/** Lines from other files, in the syntax of MkDocs's snippets: {@code --8<-- "Pot.java:pour"}. */
final class Snippets extends Syntax implements BlockSyntax, RenderHook {
  /** All that any form of the marker holds. */
  static final String SIGN = "-8<-";

  private final List<String> folders;
  private final List<String> appended;

  Snippets(Map<String, Object> settings) {
    super(
        "snippets",
        "(;*)-++8<-++(?:[ \\t]+(\".+\"|'.+'|\\[ *(?:start|end) *:.*]))?",
        "-8<-",
        "--8<-",
        "---8<-",
        "----8<-",
        ";--8<-");
    folders = Loose.texts(settings.get("snippet_paths"));
    appended = Loose.texts(settings.get("snippets_append"));
  }

  /** A marker alone opens a list of files, which a second one closes. */
  @Override
  public Extent extent(Span opening) {
    return opening.group(1).isEmpty() && opening.group(2).isEmpty()
        ? line -> line.strip().matches("-+8<-+") ? Extent.Line.CLOSING : Extent.Line.INSIDE
        : Extent.oneLine();
  }

  @Override
  public void write(Block block, Markup out, Context context) {
    if (!block.group(1).isEmpty()) {
      out.html("<p>").text(block.group(0).substring(1)).html("</p>");
      return;
    }
    String text =
        new SnippetReader(folders, block.page(), context, false)
            .expand(Lines.join(block.lines()), block.line());
    out.blocks(text, 0);
  }

  /** Puts the lines that a block of code asks for in their place. */
  void expand(CodeBlock code, Context context) {
    String text =
        new SnippetReader(folders, code.page(), context, true).expand(code.text(), firstLine(code));
    if (!text.equals(code.text())) {
      code.setText(text);
    }
  }

  /** Fenced code starts below its block's first line, and indented code on it. */
  private static int firstLine(CodeBlock code) {
    String opening = code.page().content().lines().skip(code.line() - 1L).findFirst().orElse("");
    String first = code.text().lines().findFirst().orElse("").strip();
    return !first.isEmpty() && opening.strip().equals(first) ? code.line() : code.line() + 1;
  }

  @Override
  public String beforeRender(String source, Resource resource, Context context) {
    if (appended.isEmpty() || !context.site().isMarkdown(resource.path())) {
      return source;
    }
    StringBuilder longer = new StringBuilder(source);
    appended.forEach(path -> longer.append("\n\n--8<-- \"").append(path).append("\"\n"));
    return longer.toString();
  }

  @Override
  public String afterRender(String output, Resource resource, Context context) {
    return output;
  }
}
