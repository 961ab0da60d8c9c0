package dev.frontis.markdown.internal;

import dev.frontis.markdown.Dialect;
import java.util.Map;

/** What the builder was told, with the dialect's defaults filled in. */
public record Options(
    Dialect dialect,
    boolean highlighting,
    boolean lineNumbers,
    boolean smartQuotes,
    boolean hardWrap,
    Map<String, Object> kramdown,
    boolean mkDocsIds) {
  /** Takes the dialect's own heading ids. */
  public Options(
      Dialect dialect,
      boolean highlighting,
      boolean lineNumbers,
      boolean smartQuotes,
      boolean hardWrap,
      Map<String, Object> kramdown) {
    this(dialect, highlighting, lineNumbers, smartQuotes, hardWrap, kramdown, false);
  }
}
