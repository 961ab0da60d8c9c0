package dev.frontis.markdown.internal.block;

import java.util.Arrays;

/**
 * The source, in the shape in which flexmark finds its lines fastest.
 *
 * <p>flexmark looks for line ends with three interface calls a character, a sixth of the time of a
 * conversion, and does nothing else with the whole text than cut lines from it. So this sequence
 * shows it each line as one character and a line feed, and hands out the true line when it cuts.
 */
@SuppressWarnings("unchecked") // Inherited from flexmark's getBuilder().
public final class LineIndex extends Slice {
  /** The offset after each line, following a zero for the start of the first. */
  private final int[] starts;

  private final int lines;
  private final boolean lettered;

  private LineIndex(char[] text, int[] starts, int lines, boolean lettered) {
    super(text, 0, starts[lines]);
    this.lettered = lettered;
    this.starts = starts;
    this.lines = lines;
  }

  /** Ends every line with a line feed alone, and replaces NUL as CommonMark asks. */
  public static LineIndex of(String markdown) {
    return of(markdown, false);
  }

  /** With {@code lettered}, each line is a {@link LetteredLine}. */
  static LineIndex of(String markdown, boolean lettered) {
    int length = markdown.length();
    char[] text = new char[length + 1];
    markdown.getChars(0, length, text, 0);
    text[length] = '\n';
    int[] starts = new int[64];
    int lines = 0;
    for (int at = nextControl(text, 0); starts[lines] < length; at = nextControl(text, at + 1)) {
      if (text[at] == '\r') {
        return of(markdown.replace("\r\n", "\n").replace('\r', '\n'), lettered);
      } else if (text[at] == 0) {
        text[at] = '\uFFFD';
      } else if (text[at] == '\n') {
        if (++lines == starts.length) {
          starts = Arrays.copyOf(starts, lines * 2);
        }
        starts[lines] = at + 1;
      }
    }
    return new LineIndex(text, starts, lines, lettered);
  }

  private static int nextControl(char[] text, int from) {
    int at = from;
    while (at < text.length && text[at] > '\r') {
      at++;
    }
    return at;
  }

  @Override
  public int length() {
    return lines * 2;
  }

  @Override
  public char charAt(int index) {
    return (index & 1) == 0 ? 'x' : '\n';
  }

  @Override
  public Slice subSequence(int from, int to) {
    int line = from / 2;
    int after = starts[line + 1] - (to & 1);
    return lettered
        ? LetteredLine.of(text, starts[line], after)
        : new Slice(text, starts[line], after);
  }
}
