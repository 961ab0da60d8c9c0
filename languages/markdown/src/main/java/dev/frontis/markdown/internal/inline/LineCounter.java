package dev.frontis.markdown.internal.inline;

import dev.frontis.markdown.internal.extend.Origin;
import org.jspecify.annotations.Nullable;

/** Finds the lines of places in one text. Each search starts where the last one ended. */
public final class LineCounter {
  private static final class Cursor {
    char @Nullable [] text;
    int index;
    int lineEnds;

    @SuppressWarnings("ReferenceEquality")
    int lineEndsBefore(char[] in, int to) {
      if (in != text) {
        text = in;
        index = 0;
        lineEnds = 0;
      }
      lineEnds += Content.lineEnds(in, index, to) - Content.lineEnds(in, to, index);
      index = to;
      return lineEnds;
    }
  }

  private final Origin origin;
  private final Cursor inSource = new Cursor();
  private final Cursor inCopy = new Cursor();

  public LineCounter(Origin origin) {
    this.origin = origin;
  }

  /** The line of the whole document that holds an index of the source. */
  public int at(char[] source, int index) {
    return origin.line(1 + inSource.lineEndsBefore(source, index));
  }

  /** The line of the whole document that holds an index of some content. */
  @SuppressWarnings("ReferenceEquality")
  public int at(Content content, int index) {
    if (content.text == content.source) {
      return at(content.source, index);
    }
    int above = inSource.lineEndsBefore(content.source, content.sourceOffset);
    return origin.line(1 + above + inCopy.lineEndsBefore(content.text, index));
  }
}
