package dev.frontis.markdown.internal.gfm;

import dev.frontis.markdown.Dialect;
import dev.frontis.markdown.Highlighter;
import dev.frontis.markdown.internal.Converter;
import dev.frontis.markdown.internal.Options;
import dev.frontis.markdown.internal.block.BlockReader;
import dev.frontis.markdown.internal.block.BlockSyntax;
import dev.frontis.markdown.internal.block.Tree;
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
    this.inlineSyntax = new InlineSyntax(options.dialect() == Dialect.GFM, options.hardWrap());
    this.code = new CodeWriter(options, highlighter);
  }

  @Override
  public String toHtml(String markdown) {
    String prose = options.smartQuotes() || options.hardWrap() ? null : Prose.toHtml(markdown);
    return prose != null ? prose : parseAndWrite(markdown);
  }

  /** The ordinary way, which any text can take. */
  String parseAndWrite(String markdown) {
    BlockSyntax syntax = blockSyntax;
    Tree tree = BlockReader.read(markdown, syntax != null ? syntax : loadParser());
    return new BlockWriter(tree, options, inlineSyntax, code).write();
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
