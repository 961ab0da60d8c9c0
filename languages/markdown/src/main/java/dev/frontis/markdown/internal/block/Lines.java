package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.frontis.markdown.internal.inline.Chars;
import dev.frontis.markdown.internal.inline.Content;
import java.util.List;

/** Joins the lines that flexmark gathers for a block. */
public final class Lines {
  private Lines() {}

  /** The lines as inline content: without the blanks before each and after the last. */
  public static Content content(char[] source, List<BasedSequence> lines) {
    int start = firstVisible(source, lines.get(0));
    int end = lines.get(0).getEndOffset();
    int count = 1;
    while (count < lines.size() && firstVisible(source, lines.get(count)) == end) {
      end = lines.get(count++).getEndOffset();
    }
    if (count == lines.size()) {
      return new Content(source, start, Chars.trimEnd(source, start, end));
    }
    char[] copy = new char[lines.get(lines.size() - 1).getEndOffset() - start];
    int length = 0;
    for (BasedSequence line : lines) {
      int from = firstVisible(source, line);
      System.arraycopy(source, from, copy, length, line.getEndOffset() - from);
      length += line.getEndOffset() - from;
    }
    return new Content(copy, 0, Chars.trimEnd(copy, 0, length), source, start);
  }

  /** The index of the first line feed at or after an index, or the length of the text. */
  static int end(char[] source, int from) {
    int at = from;
    while (at < source.length && source[at] != '\n') {
      at++;
    }
    return at;
  }

  static int firstVisible(char[] source, BasedSequence line) {
    return Chars.skipBlanks(source, line.getStartOffset(), line.getEndOffset());
  }

  /** The lines as they are, each with its line end. */
  public static String literal(char[] source, List<BasedSequence> lines) {
    StringBuilder out = new StringBuilder();
    for (BasedSequence line : lines) {
      int length = line.getEndOffset() - line.getStartOffset();
      // What is left of a tab that a container took part of comes as spaces before the range.
      for (int spaces = line.length() - length; spaces > 0; spaces--) {
        out.append(' ');
      }
      out.append(source, line.getStartOffset(), length);
    }
    return out.toString();
  }
}
