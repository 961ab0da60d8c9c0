package dev.frontis.api;

/** How a language writes a comment that can hold front matter. Immutable; no marker is blank. */
public sealed interface CommentSyntax {
  /** Returns the syntax in which every line starts with {@code prefix}, such as "#". */
  static CommentSyntax linePrefix(String prefix) {
    return new LinePrefix(prefix);
  }

  /** Returns the syntax that runs from one marker to another, as in HTML. */
  static CommentSyntax delimited(String start, String end) {
    return new Delimited(start, end);
  }

  /** Returns the syntax that runs from a marker for as long as lines are indented, as in Haml. */
  static CommentSyntax indented(String start) {
    return new Indented(start);
  }

  /** See {@link CommentSyntax#linePrefix}. */
  record LinePrefix(String prefix) implements CommentSyntax {
    public LinePrefix {
      check(prefix);
    }
  }

  /** See {@link CommentSyntax#delimited}. */
  record Delimited(String start, String end) implements CommentSyntax {
    public Delimited {
      check(start);
      check(end);
    }
  }

  /** See {@link CommentSyntax#indented}. */
  record Indented(String start) implements CommentSyntax {
    public Indented {
      check(start);
    }
  }

  private static void check(String marker) {
    if (marker.isBlank() || marker.indexOf('\n') >= 0) {
      throw new IllegalArgumentException("a comment marker must be one line, and not blank");
    }
  }
}
