package dev.frontis.markdown.internal;

import java.util.Map;

/** What the builder was told, with the dialect's defaults filled in. */
public record Options(
    Grammar grammar,
    boolean highlighting,
    boolean lineNumbers,
    boolean smartQuotes,
    boolean hardWrap,
    Map<String, Object> kramdown,
    boolean mkDocsIds) {
  /** Takes the dialect's own heading ids. */
  public Options(
      Grammar grammar,
      boolean highlighting,
      boolean lineNumbers,
      boolean smartQuotes,
      boolean hardWrap,
      Map<String, Object> kramdown) {
    this(grammar, highlighting, lineNumbers, smartQuotes, hardWrap, kramdown, false);
  }
}
