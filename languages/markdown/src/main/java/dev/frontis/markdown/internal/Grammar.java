package dev.frontis.markdown.internal;

/**
 * The rules by which a text is read. There is one for each public {@code Dialect}, under the same
 * name, so that the readers do not depend on the package that calls them.
 */
public enum Grammar {
  COMMONMARK,
  GFM,
  KRAMDOWN
}
