package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.plugins.docs.syntax.Box;
import dev.frontis.plugins.docs.syntax.Fences;
import dev.frontis.plugins.docs.syntax.Quotes;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The callouts of markdown-callouts: a paragraph or a quote that opens with {@code NOTE:}. */
final class WordCallouts extends Syntax implements BlockSyntax, RenderHook {
  private static final Pattern BARE = Pattern.compile("[A-Z]{2,}+:(?: .*+)?");
  private static final Pattern TITLE = Pattern.compile("\\*\\*((?:[^*]|\\*(?!\\*))++)\\*\\*\\s*+");

  private final Options options;

  WordCallouts(Options options) {
    super("callouts", ">([!?]?+) ?([A-Z]{2,}+):(?: (.*+))?", ">");
    this.options = options;
  }

  /** A block can open only at a sign, so a paragraph that is a callout becomes a quote. */
  @Override
  public String beforeConvert(String text, Resource page, Context context) {
    if (!context.site().isMarkdown(page.path())) {
      return text;
    }
    String[] lines = text.split("\n", -1);
    Fences fences = new Fences();
    for (int i = 0; i < lines.length; i++) {
      if (!fences.isCode(lines[i])
          && (i == 0 || lines[i - 1].isBlank())
          && BARE.matcher(lines[i].stripTrailing()).matches()) {
        lines[i] = "> " + lines[i];
      }
    }
    return String.join("\n", lines);
  }

  @Override
  public Extent extent(Span opening) {
    return Quotes.extent();
  }

  @Override
  public void write(Block block, Markup out, Context context) {
    Matcher bold = TITLE.matcher(block.group(3));
    boolean titled = bold.lookingAt();
    String title = titled ? bold.group(1).strip() : Box.titleOf(block.group(2));
    if (title.endsWith(".") && options.flag("strip_period", true)) {
      title = title.substring(0, title.length() - 1);
    }
    Box.Fold fold =
        block.group(1).isEmpty()
            ? Box.Fold.NEVER
            : block.group(1).equals("!") ? Box.Fold.OPEN : Box.Fold.CLOSED;
    String body = block.group(3).substring(titled ? bold.end() : 0) + "\n" + Quotes.body(block);
    new Box(block.group(2), title, fold).write(out, body, block.line());
  }
}
