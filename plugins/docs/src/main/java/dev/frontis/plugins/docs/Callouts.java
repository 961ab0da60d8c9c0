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
import java.util.Locale;

/** Obsidian's callouts: {@code > [!type]}, then perhaps "+" or "-" to fold it, and a title. */
final class Callouts extends Syntax implements BlockSyntax {
  Callouts() {
    super(
        "alerts",
        "> {0,3}\\[!([^\\[\\]|]{1,100}+)(?:\\|[^\\[\\]]*+)?]([+-]?+)[ \\t]*+(.*)",
        ">[!",
        "> [!",
        ">  [!");
  }

  @Override
  public Extent extent(Span opening) {
    return Quotes.extent();
  }

  @Override
  public void write(Block block, Markup out, Context context) {
    String type = block.group(1).strip().toLowerCase(Locale.ROOT);
    String title =
        block.group(3).isEmpty()
            ? Titles.translate(
                Box.titleOf(type.replace(' ', '-')).replace('-', ' '), block.page(), context)
            : block.group(3);
    Box.Fold fold =
        switch (block.group(2)) {
          case "-" -> Box.Fold.CLOSED;
          case "+" -> Box.Fold.OPEN;
          default -> Box.Fold.NEVER;
        };
    String classes = kindOf(type) + " callout-" + type.replaceAll("[^\\p{L}\\p{N}_]++", "-");
    new Box(classes, title, fold).write(out, Quotes.body(block), block.line() + 1);
  }

  /** A type of the author's own looks like a note. */
  private static String kindOf(String type) {
    return switch (type) {
      case "abstract", "summary", "tldr" -> "abstract";
      case "tip", "hint", "important" -> "tip";
      case "success", "check", "done" -> "success";
      case "question", "help", "faq" -> "question";
      case "warning", "caution", "attention" -> "warning";
      case "failure", "fail", "missing" -> "failure";
      case "danger", "error" -> "danger";
      case "quote", "cite" -> "quote";
      case "info", "todo", "bug", "example" -> type;
      default -> "note";
    };
  }
}
