package dev.frontis.api.markdown;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteExtension;
import java.util.List;

/**
 * A new kind of block, which may hold Markdown.
 *
 * <pre>{@code
 * public List<String> markers() { return List.of("%%%"); }
 * public String pattern() { return "%%% (.+)"; }
 * public Extent extent(Span opening) { return Extent.until("%%%"); }
 * public void write(Block block, Markup out, Context context) {
 *   out.html("<details><summary>").inline(block.group(1)).html("</summary>");
 *   out.blocks(block.body()).html("</details>");
 * }
 * }</pre>
 *
 * <p>A block opens on a line that starts with a marker, after at most three spaces, and that
 * matches the pattern. It may stand in a list, a quote or another block, and it ends a paragraph.
 * The syntaxes are tried in their order, and then Markdown's own. Lines in code and in raw HTML are
 * not seen. The {@linkplain dev.frontis.api.markdown package} has the rules for threads and
 * problems.
 */
public interface BlockSyntax extends SiteExtension {
  /**
   * Returns the texts with which the first line can start. Each opens with an ASCII punctuation
   * mark. It is asked once for a build, and a text without a marker costs nothing.
   */
  List<String> markers();

  /**
   * Returns the {@linkplain java.util.regex.Pattern regular expression} that the whole first line
   * must match, without the blanks at its ends. It is asked once for a build.
   */
  String pattern();

  /**
   * Returns whether the block opens only after a paragraph, which it takes as its {@link
   * Block#paragraph()}, as a definition takes its term. It is asked once for a build.
   */
  default boolean takesParagraph() {
    return false;
  }

  /** Returns what finds the end of the block that opens with this line. */
  Extent extent(Span opening);

  /** Writes a block once its end is found, and before the blocks inside it are read. */
  void write(Block block, Markup out, Context context);
}
