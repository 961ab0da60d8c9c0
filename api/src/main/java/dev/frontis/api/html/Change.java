package dev.frontis.api.html;

/**
 * Text to take the place of a part of some HTML. Changes sort in the order in which they are
 * written.
 *
 * @param rank orders the changes of one place
 * @param subject what an insertion sets, such as an attribute, so that it is set once; or ""
 */
record Change(int start, int end, String text, int rank, String subject)
    implements Comparable<Change> {
  int growth() {
    return text.length() - (end - start);
  }

  /** Returns where the new text ends, after earlier changes have moved it by {@code shift}. */
  int endAfter(int shift) {
    return start + shift + text.length();
  }

  /** At one place, insertions come first, then the widest replacement, and of those the latest. */
  @Override
  public int compareTo(Change other) {
    if (start != other.start) {
      return Integer.compare(start, other.start);
    }
    if (end != other.end) {
      return end == start ? -1 : other.end == start ? 1 : Integer.compare(other.end, end);
    }
    return end == start ? Integer.compare(rank, other.rank) : Integer.compare(other.rank, rank);
  }
}
