package dev.frontis.markdown.internal.extend;

import dev.frontis.markdown.internal.LimitException;
import java.util.List;

/**
 * Limits the text that added syntaxes hand back to be read. Each level of nested blocks reads its
 * lines again, and a short line may include a long file, so a small text could take any time.
 */
public final class Allowance {
  /** For text from elsewhere, such as an included file. */
  private static final int INCLUDED = 10_000_000;

  /** For text that is read again: so many characters, and all of the page so many times. */
  private static final int AGAIN = 1_000_000;

  private static final int TIMES = 5;

  /** Starting on a line takes as long as reading so many characters. */
  private static final int PER_LINE = 20;

  private long included;
  private long again;

  public Allowance(String source) {
    included = INCLUDED + 2 * weight(source);
    again = AGAIN + TIMES * weight(source);
  }

  /** Counts the Markdown among what a syntax wrote at a line, and returns the parts. */
  public List<Part> count(List<Part> parts, int line) {
    for (Part part : parts) {
      if (part.kind() == Part.Kind.BLOCKS && part.line() == 0) {
        include(part.text(), line);
      } else if (part.kind() == Part.Kind.BLOCKS || part.kind() == Part.Kind.INLINE) {
        again -= weight(part.text());
      }
    }
    if (again < 0) {
      throw new LimitException(
          line,
          "too much of this page is nested too deeply",
          "close each block where it should end, or use fewer levels");
    }
    return parts;
  }

  /** Counts a text from elsewhere that is written at a line. */
  public void include(String text, int line) {
    long weight = weight(text);
    included -= weight;
    again += 2 * weight;
    if (included < 0) {
      throw new LimitException(
          line,
          "this page includes more than 10 million characters",
          "include less, or split the page");
    }
  }

  private static long weight(String text) {
    long weight = text.length();
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      weight += PER_LINE;
    }
    return weight;
  }
}
