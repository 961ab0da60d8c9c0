package dev.frontis.markdown.internal;

import java.util.Map;

/**
 * What the builder was told, with the dialect's defaults filled in.
 *
 * @param listed the options of each extension of Python-Markdown that is on, by its name; empty
 *     unless the text is read as Python-Markdown reads it
 */
public record Options(
    Grammar grammar,
    boolean highlighting,
    boolean lineNumbers,
    boolean smartQuotes,
    boolean hardWrap,
    Map<String, Object> kramdown,
    boolean mkDocsIds,
    Map<String, Map<String, Object>> listed) {
  /** Takes the dialect's own heading ids. */
  public Options(
      Grammar grammar,
      boolean highlighting,
      boolean lineNumbers,
      boolean smartQuotes,
      boolean hardWrap,
      Map<String, Object> kramdown) {
    this(grammar, highlighting, lineNumbers, smartQuotes, hardWrap, kramdown, false, Map.of());
  }
}
