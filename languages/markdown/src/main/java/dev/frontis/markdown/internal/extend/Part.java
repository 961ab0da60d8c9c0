package dev.frontis.markdown.internal.extend;

/**
 * A piece of what an added syntax writes.
 *
 * @param line for blocks, the line on which they start; 0 if they are not lines of this text
 */
public record Part(Kind kind, String text, int line) {
  /** How the text of a part is read. */
  public enum Kind {
    HTML,
    TEXT,
    INLINE,
    BLOCKS
  }
}
