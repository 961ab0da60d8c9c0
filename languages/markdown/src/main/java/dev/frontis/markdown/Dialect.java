package dev.frontis.markdown;

/** A flavour of Markdown. */
public enum Dialect {
  /** CommonMark with no extension. */
  COMMONMARK,
  /**
   * CommonMark with tables, task lists, strikethrough, autolinks, footnotes, heading ids, attribute
   * lists and a table of contents.
   */
  GFM,
  /** kramdown, as Jekyll and Bridgetown run it. */
  KRAMDOWN
}
