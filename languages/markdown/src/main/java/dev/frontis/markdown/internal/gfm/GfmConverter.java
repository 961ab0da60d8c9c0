package dev.frontis.markdown.internal.gfm;

import dev.frontis.markdown.internal.Grammar;
import dev.frontis.markdown.internal.Options;
import dev.frontis.markdown.internal.block.BlockSyntax;
import dev.frontis.markdown.internal.block.Reading;
import dev.frontis.markdown.internal.block.Tree;
import dev.frontis.markdown.internal.extend.Calls;
import dev.frontis.markdown.internal.extend.Converter;
import dev.frontis.markdown.internal.inline.InlineSyntax;
import dev.frontis.markdown.internal.python.PythonRules;
import org.jspecify.annotations.Nullable;

/** Converts CommonMark and GFM. */
public final class GfmConverter implements Converter {
  private final Options options;
  private final InlineSyntax inlineSyntax;
  private final CodeWriter code;
  private final @Nullable PythonRules rules;
  private final @Nullable PythonWriting python;
  private volatile @Nullable BlockSyntax blockSyntax;

  public GfmConverter(Options options) {
    this.options = options;
    boolean listed = options.grammar() == Grammar.GFM && !options.listed().isEmpty();
    this.rules = listed ? new PythonRules(options.listed()) : null;
    this.python = rules == null ? null : PythonWriting.of(rules);
    this.inlineSyntax =
        new InlineSyntax(options.grammar() == Grammar.GFM, options.hardWrap(), rules, null);
    this.code = new CodeWriter(options);
  }

  @Override
  public String toHtml(String markdown, @Nullable Calls calls) {
    boolean lettered = rules != null && rules.fancyLists;
    String prose =
        options.smartQuotes() || options.hardWrap() || lettered ? null : Prose.toHtml(markdown);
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
                options.grammar() == Grammar.GFM, options.hardWrap(), rules, calls.additions());
    return new BlockWriter(tree, options, inlines, code, python).write();
  }

  private synchronized BlockSyntax loadParser() {
    BlockSyntax syntax = blockSyntax;
    if (syntax == null) {
      syntax = new BlockSyntax(options.grammar() == Grammar.GFM, rules);
      blockSyntax = syntax;
    }
    return syntax;
  }

  @Override
  public String smartify(String text) {
    return Typography.ofHtml(text);
  }
}
