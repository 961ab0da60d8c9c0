package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Names;
import dev.frontis.plugins.docs.syntax.Syntax;

/**
 * The wiki links of a vault, and its embeds: {@code [[Note#Heading]]}, {@code ![[Hive.png|300]]}.
 */
final class NoteLinks extends Syntax implements InlineSyntax {
  private final Notes notes;
  private final Embeds embeds;

  NoteLinks(Notes notes, Embeds embeds) {
    super("wiki_links", Target.WRITTEN + "(?!\\([^\\s()]{1,1000}+\\))", "[[", "![[");
    this.notes = notes;
    this.embeds = embeds;
  }

  @Override
  public boolean write(Span span, Markup out, Context context) {
    Target target = Target.of(span.group(1));
    if (target.name().isEmpty() && target.parts().isEmpty()) {
      return false;
    }
    String path = notes.find(target.name(), embeds.source(span), context);
    // Links and images are written as Markdown, so that hooks see them as they see any other.
    if (!span.group(0).startsWith("!")) {
      String label =
          target.words().isEmpty()
              ? escaped(target.label())
              : target.words().replaceAll("(?<!\\\\)[\\[\\]]", "\\\\$0");
      // It is usual in a vault to link to a note that is not written yet.
      out.inline(path == null ? label : "[" + label + "](" + address(path, target, context) + ")");
    } else if (path != null && Media.of(path) == Media.IMAGE) {
      Media.Caption caption = Media.Caption.of(target.words());
      String words =
          caption.words().isEmpty()
              ? Names.stem(path) + (caption.width().isEmpty() ? "" : "|" + target.words())
              : target.words();
      out.inline("![" + escaped(words) + "](" + address(path, target, context) + ")");
    } else {
      out.html(embeds.html(path, target, span, context));
    }
    return true;
  }

  private String address(String path, Target target, Context context) {
    return Escapes.percentEncode(notes.address(path, target, context), "/%#:-_.~=");
  }

  private static String escaped(String words) {
    return words.replaceAll("[*_`<\\[\\]\\\\$]", "\\\\$0");
  }

  /** An embed that has its line to itself is a block, unless it is an image. */
  static final class EmbedAlone extends Syntax implements BlockSyntax {
    private final Notes notes;
    private final Embeds embeds;

    EmbedAlone(Notes notes, Embeds embeds) {
      super(
          "wiki_links",
          "(?![^|#\\]]*\\.(?i:" + Media.IMAGES + ") *+[\\\\|#\\]])" + Target.WRITTEN,
          "![[");
      this.notes = notes;
      this.embeds = embeds;
    }

    @Override
    public Extent extent(Span opening) {
      return Extent.oneLine();
    }

    @Override
    public void write(Block block, Markup out, Context context) {
      Target target = Target.of(block.group(1));
      String path = notes.find(target.name(), embeds.source(block), context);
      out.html(embeds.html(path, target, block, context));
    }
  }
}
