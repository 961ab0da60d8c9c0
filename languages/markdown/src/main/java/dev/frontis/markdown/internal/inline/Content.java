package dev.frontis.markdown.internal.inline;

/**
 * The text of one paragraph, heading or cell: a range of an array, which is the source itself
 * unless markers of containers had to be cut out.
 */
public final class Content {
  public final char[] text;
  public final int start;
  public final int end;
  final char[] source;
  final int sourceOffset;

  /** A range of the source. */
  public Content(char[] source, int start, int end) {
    this(source, start, end, source, start);
  }

  /** A range of a copy, which starts at the given offset of the source. */
  public Content(char[] text, int start, int end, char[] source, int sourceOffset) {
    this.text = text;
    this.start = start;
    this.end = end;
    this.source = source;
    this.sourceOffset = sourceOffset;
  }

  /** A part of this content that starts in its first line. */
  public Content part(int from, int to) {
    return new Content(text, from, to, source, sourceOffset);
  }

  /** Other text, such as an added syntax wrote, that stands for the place at an index. */
  public Content instead(String other, int index) {
    @SuppressWarnings("ReferenceEquality")
    int offset = text == source ? index : sourceOffset;
    return new Content(other.toCharArray(), 0, other.length(), source, offset);
  }

  /** The line of the source, from 1, that holds an index of {@link #text}. */
  public int lineAt(int index) {
    return 1 + lineEnds(source, 0, sourceOffset) + lineEnds(text, start, index);
  }

  static int lineEnds(char[] text, int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      if (text[i] == '\n') {
        count++;
      }
    }
    return count;
  }
}
