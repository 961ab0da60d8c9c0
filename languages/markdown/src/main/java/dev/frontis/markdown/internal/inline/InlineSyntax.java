package dev.frontis.markdown.internal.inline;

import dev.frontis.markdown.internal.extend.Additions;
import org.jspecify.annotations.Nullable;

/** Which inline constructs are on. Immutable. */
public final class InlineSyntax {
  final boolean gfm;
  final boolean hardWrap;

  /** The ASCII characters at which the reader has to look twice. */
  final boolean[] special = new boolean[128];

  /** Those of them that mean something to Markdown itself. */
  final boolean[] builtIn = new boolean[128];

  /** Whether an added syntax starts with a full stop, which otherwise matters only after "www". */
  final boolean everyStop;

  public InlineSyntax(boolean gfm, boolean hardWrap, @Nullable Additions additions) {
    this.everyStop = additions != null && additions.mayOpenInline('.');
    this.gfm = gfm;
    this.hardWrap = hardWrap;
    String signs = gfm ? "\n\\`*_[]<>&\"~{:.@" : "\n\\`*_[]<>&\"";
    for (int i = 0; i < signs.length(); i++) {
      builtIn[signs.charAt(i)] = true;
    }
    for (char c = 0; c < special.length; c++) {
      special[c] = builtIn[c] || (additions != null && additions.mayOpenInline(c));
    }
  }
}
