package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.plugins.docs.syntax.Syntax;

/** A backslash escapes any character, and may make a line break or a space that does not break. */
final class EscapeAll extends Syntax implements InlineSyntax {
  private final Options options;

  EscapeAll(Options options) {
    super("escapeall", "(?s)\\\\(.)", "\\");
    this.options = options;
  }

  @Override
  public boolean write(Span span, Markup out, Context context) {
    String escaped = span.group(1);
    if (escaped.equals("\n") && options.flag("hardbreak", false)) {
      out.html("<br />\n");
    } else if (escaped.equals(" ") && options.flag("nbsp", false)) {
      out.text("\u00a0");
    } else {
      out.text(escaped);
    }
    return true;
  }
}
