package dev.frontis.markdown.internal.block;

import dev.frontis.markdown.internal.inline.Chars;

/**
 * A line of a text whose items may be numbered with letters. flexmark opens no block at a letter,
 * so it is shown a digit where such a marker starts. All else reads the source itself.
 */
@SuppressWarnings("unchecked") // Inherited from flexmark's getBuilder().
final class LetteredLine extends Slice {
  private LetteredLine(char[] text, int start, int end) {
    super(text, start, end);
  }

  static Slice of(char[] text, int start, int end) {
    return new LetteredLine(text, start, end);
  }

  @Override
  public char charAt(int index) {
    int at = start + index;
    boolean starts = index == 0 || Chars.isBlank(text[at - 1]) || text[at - 1] == '>';
    return starts && Chars.isLetter(text[at]) && FancyList.markerEnd(text, at) > 0 ? '0' : text[at];
  }
}
