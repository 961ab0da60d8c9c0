package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.markdown.Markup;
import dev.frontis.api.text.Slugs;

/**
 * An admonition or a block of details between slashes.
 *
 * @param type the entry of the option "types" that names this block; empty for the general one
 */
record BoxBlock(boolean folds, Options type) implements SlashBlocks.Writer {
  @Override
  public boolean write(BlockParts parts, Markup out) {
    String kind = type.text("class", type.text("name", parts.options().text("type", "")));
    String title =
        parts.argument() != null
            ? parts.argument()
            : type.text("title", Slugs.titleize(kind.replace('_', '-')));
    Tag box = new Tag(folds ? "details" : "div").with("class", "admonition " + kind);
    box.with(parts.options().map("attrs")).with("data-docs", "");
    if (folds && parts.options().flag("open", false)) {
      box.with("open", "");
    }
    out.html(box.open() + "\n");
    if (folds) {
      out.html("<summary>").inline(title.isEmpty() ? "Details" : title).html("</summary>\n");
    } else if (!title.isEmpty()) {
      out.html("<p class=\"admonition-title\">").inline(title).html("</p>\n");
    }
    out.blocks(parts.body(), parts.line()).html(box.close());
    return true;
  }
}
