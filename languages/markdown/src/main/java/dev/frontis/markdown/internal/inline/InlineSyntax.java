package dev.frontis.markdown.internal.inline;

/** Which inline constructs are on. Immutable. */
public final class InlineSyntax {
  final boolean gfm;
  final boolean hardWrap;

  /** The ASCII characters at which the reader has to look twice. */
  final boolean[] special = new boolean[128];

  public InlineSyntax(boolean gfm, boolean hardWrap) {
    this.gfm = gfm;
    this.hardWrap = hardWrap;
    String signs = gfm ? "\n\\`*_[]<>&\"~{:.@" : "\n\\`*_[]<>&\"";
    for (int i = 0; i < signs.length(); i++) {
      special[signs.charAt(i)] = true;
    }
  }
}
