package dev.frontis.markdown.internal.kramdown;

/** How the inside of an HTML element is read. */
enum Content {
  BLOCKS,
  SPANS,
  RAW
}
