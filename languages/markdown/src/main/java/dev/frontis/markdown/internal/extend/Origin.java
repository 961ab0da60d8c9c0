package dev.frontis.markdown.internal.extend;

import dev.frontis.markdown.internal.Limits;

/**
 * Where a nested text stands in the converted one.
 *
 * @param fixed whether the text comes from elsewhere, so that all of it has the first line
 * @param depth how many blocks are around it
 * @param indented whether its lines stand away from the margin in the converted text
 */
public record Origin(int first, boolean fixed, int depth, boolean indented) {
  public static final Origin TOP = new Origin(1, false, 0, false);

  /** Turns a line of the nested text into one of the converted text. */
  public int line(int own) {
    return fixed ? first : first + own - 1;
  }

  /** The origin of a part of a block, which starts at a line and has so many blocks around it. */
  public Origin inside(Part part, int line, int around) {
    if (depth + around >= Limits.MAX_DEPTH) {
      throw Limits.tooDeep(line);
    }
    boolean stays = fixed || part.line() < 1;
    return new Origin(
        stays ? line : part.line(), stays, depth + around + 1, indented || around > 0);
  }

  /** The same origin, for a text whose lines are indented. */
  Origin awayFromMargin() {
    return new Origin(first, fixed, depth, true);
  }
}
