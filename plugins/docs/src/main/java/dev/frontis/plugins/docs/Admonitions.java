package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.ListedExtensions;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.plugins.docs.syntax.Box;
import dev.frontis.plugins.docs.syntax.Fences;
import dev.frontis.plugins.docs.syntax.Syntax;

/** The admonitions of MkDocs ({@code !!!}, {@code ???}), and of Docusaurus and VitePress. */
final class Admonitions extends Syntax implements BlockSyntax {
  /** Other tools use {@code :::} for other things, so only these kinds are taken. */
  static final String KINDS =
      "note|abstract|summary|info|todo|tip|hint|important|success|check|question|help|faq|warning"
          + "|caution|attention|failure|danger|error|bug|example|quote|details|secondary";

  /** Python-Markdown makes a title of the kind as it is written, in any language. */
  private final boolean translates;

  /**
   * MkDocs takes any words after the kind for classes, and drops them from the text. Elsewhere that
   * would swallow a line such as "!!! do not run this", so there the kind must be a known one or
   * have a title.
   */
  Admonitions(boolean pymdownx) {
    this(pymdownx, "!!!", "???", ":::");
  }

  /** Reads only the forms whose extensions a site lists. */
  Admonitions(ListedExtensions listed) {
    this(
        true,
        !listed.has("pymdownx.details")
            ? new String[] {"!!!"}
            : listed.has("admonition") ? new String[] {"!!!", "???"} : new String[] {"???"});
  }

  private Admonitions(boolean pymdownx, String... markers) {
    super(
        "admonitions",
        "(?i)(!!!|\\?\\?\\?\\+?) ?("
            + (pymdownx
                ? "[\\p{L}\\p{N}_][\\p{L}\\p{N}_ -]*+"
                : "(?:" + KINDS + ")(?: ++inline)?(?: ++end)?|\\w[\\w -]*+(?<= )(?=\")")
            + "|(?=\\s*+\"))(?: *+(\".*\"))?"
            + "|(:{3,}+) *+("
            + KINDS
            + ")(?:\\[((?:[^\\[\\]]++|\\[[^\\[\\]]*+])*+|.*(?=]$))])?"
            + "(?:\\{((?:\"[^\"]*+\"|[^}])*+)})?(?: ++(.*+))?",
        markers);
    translates = !pymdownx;
  }

  @Override
  public Extent extent(Span opening) {
    if (!opening.group(1).isEmpty()) {
      return Extent.indented();
    }
    Fences fences = new Fences();
    int[] depth = {1};
    return line -> {
      String text = line.strip();
      if (!fences.isCode(line) && text.startsWith(":::")) {
        depth[0] += text.chars().allMatch(c -> c == ':') ? -1 : 1;
      }
      return depth[0] == 0 ? Extent.Line.CLOSING : Extent.Line.INSIDE;
    };
  }

  @Override
  public void write(Block block, Markup out, Context context) {
    boolean fenced = block.group(1).isEmpty();
    if (fenced && !isClosed(block, extent(block))) {
      warnUnclosed(block, block.line(), block.group(4) + block.group(5), block.group(4), context);
    }
    (fenced ? fenced(block, context) : indented(block, context))
        .write(out, block.body(), block.line() + 1);
  }

  private String titleOf(String classes, Block block, Context context) {
    String title = Box.titleOf(classes);
    return translates ? Titles.translate(title, block.page(), context) : title;
  }

  private Box indented(Block block, Context context) {
    String classes = block.group(2).isBlank() ? "note" : block.group(2).strip();
    String quoted = block.group(3);
    String title =
        quoted.isEmpty()
            ? titleOf(classes, block, context)
            : quoted.substring(1, quoted.length() - 1);
    Box.Fold fold =
        switch (block.group(1)) {
          case "!!!" -> Box.Fold.NEVER;
          case "???" -> Box.Fold.CLOSED;
          default -> Box.Fold.OPEN;
        };
    return new Box(classes, title, fold);
  }

  private Box fenced(Block block, Context context) {
    String kind = block.group(5);
    String[] named = block.group(7).split("title=\"", 2);
    String attribute = named.length > 1 ? named[1].split("\"", 2)[0] : "";
    String title = (block.group(6) + attribute + " " + block.group(8)).strip();
    Box.Fold fold = kind.equalsIgnoreCase("details") ? Box.Fold.CLOSED : Box.Fold.NEVER;
    return new Box(kind, title.isEmpty() ? titleOf(kind, block, context) : title, fold);
  }
}
