package dev.frontis.markdown.internal.inline;

import dev.frontis.markdown.internal.extend.Additions;
import dev.frontis.markdown.internal.python.PythonRules;
import org.jspecify.annotations.Nullable;

/** Which inline constructs are on. Immutable. */
public final class InlineSyntax {
  final boolean gfm;
  final boolean hardWrap;

  /** Null unless the text was written for Python-Markdown. */
  public final @Nullable PythonRules python;

  /** The ASCII characters at which the reader has to look twice. */
  final boolean[] special = new boolean[128];

  /** Those of them that mean something to Markdown itself. */
  final boolean[] builtIn = new boolean[128];

  /** Whether an added syntax starts with a full stop, which otherwise matters only after "www". */
  final boolean everyStop;

  public InlineSyntax(
      boolean gfm, boolean hardWrap, @Nullable PythonRules python, @Nullable Additions additions) {
    this.python = python;
    this.everyStop = additions != null && additions.mayOpenInline('.');
    this.gfm = gfm;
    this.hardWrap = hardWrap;
    String more = gfm ? "~{:.@" : "";
    if (python != null) {
      // Tildes are then left to an added syntax.
      more = (python.attributes ? "{" : "").concat(python.bareAddresses ? ":.@" : "");
    }
    String signs = "\n\\`*_[]<>&\"".concat(more);
    for (int i = 0; i < signs.length(); i++) {
      builtIn[signs.charAt(i)] = true;
    }
    for (char c = 0; c < special.length; c++) {
      special[c] = builtIn[c] || (additions != null && additions.mayOpenInline(c));
    }
  }
}
