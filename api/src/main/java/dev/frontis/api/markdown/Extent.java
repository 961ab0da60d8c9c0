package dev.frontis.api.markdown;

/**
 * Finds the end of one block, so it may keep state. The block also ends where the text ends, or the
 * list item or quote that holds it.
 */
@FunctionalInterface
public interface Extent {
  /** What a line is to the block. */
  enum Line {
    /** It belongs to the block, which goes on. */
    INSIDE,
    /** It is the block's closing line. */
    CLOSING,
    /** The block ended before it. */
    OUTSIDE
  }

  /**
   * Judges the next line after the first.
   *
   * @param line without its line end, the marks of the lists and quotes around it, and as much
   *     indentation as the first line had
   */
  Line next(String line);

  /** Returns the extent of a block that is only its first line. */
  static Extent oneLine() {
    return line -> Line.OUTSIDE;
  }

  /** Returns the extent of lines that are blank, or indented by four spaces or a tab. */
  static Extent indented() {
    return line ->
        line.isBlank() || line.startsWith("    ") || line.startsWith("\t")
            ? Line.INSIDE
            : Line.OUTSIDE;
  }

  /** Returns the extent that the first line with only this text closes. */
  static Extent until(String closing) {
    return line -> line.strip().equals(closing) ? Line.CLOSING : Line.INSIDE;
  }
}
