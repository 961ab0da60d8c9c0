package dev.frontis.markdown.internal.gfm;

import dev.frontis.markdown.Dialect;
import dev.frontis.markdown.Highlighter;
import dev.frontis.markdown.internal.Options;
import dev.frontis.markdown.internal.block.BlockSyntax;
import dev.frontis.markdown.internal.block.Reading;
import dev.frontis.markdown.internal.block.Tree;
import dev.frontis.markdown.internal.extend.Calls;
import dev.frontis.markdown.internal.extend.Converter;
import dev.frontis.markdown.internal.inline.InlineSyntax;
import org.jspecify.annotations.Nullable;

/** Converts CommonMark and GFM. */
public final class GfmConverter implements Converter {
  private final Options options;
  private final InlineSyntax inlineSyntax;
  private final CodeWriter code;
  private volatile @Nullable BlockSyntax blockSyntax;

  public GfmConverter(Options options, Highlighter highlighter) {
    this.options = options;
    this.inlineSyntax =
        new InlineSyntax(options.dialect() == Dialect.GFM, options.hardWrap(), null);
    this.code = new CodeWriter(options, highlighter);
  }

  @Override
  public String toHtml(String markdown, @Nullable Calls calls) {
    String prose = options.smartQuotes() || options.hardWrap() ? null : Prose.toHtml(markdown);
    boolean plain = prose != null && (calls == null || !calls.additions().hasInlineMarker(prose));
    return prose != null && plain ? prose : parseAndWrite(markdown, calls);
  }

  /** The ordinary way, which any text can take. */
  String parseAndWrite(String markdown, @Nullable Calls calls) {
    BlockSyntax syntax = blockSyntax;
    Tree tree = new Reading(syntax != null ? syntax : loadParser(), calls).read(markdown);
    InlineSyntax inlines =
        calls == null
            ? inlineSyntax
            : new InlineSyntax(
                options.dialect() == Dialect.GFM, options.hardWrap(), calls.additions());
    return new BlockWriter(tree, options, inlines, code).write();
  }

  private synchronized BlockSyntax loadParser() {
    BlockSyntax syntax = blockSyntax;
    if (syntax == null) {
      syntax = new BlockSyntax(options.dialect() == Dialect.GFM);
      blockSyntax = syntax;
    }
    return syntax;
  }

  @Override
  public String smartify(String text) {
    return Typography.ofHtml(text);
  }
}
