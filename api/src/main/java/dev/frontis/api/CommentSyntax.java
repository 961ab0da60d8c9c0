package dev.frontis.api;

import java.util.Map;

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

  /**
   * Returns the syntax that a config describes: {@code {prefix: "%"}}, {@code {start: "(*", end:
   * "*)"}} or {@code {indented: "//-"}}.
   *
   * @throws DiagnosticException if it is none of these
   */
  static CommentSyntax fromConfig(Map<String, ?> config) {
    FrontMatter keys = FrontMatter.of(config);
    String prefix = keys.getString("prefix").orElse("");
    String start = keys.getString("start").orElse("");
    String end = keys.getString("end").orElse("");
    String indented = keys.getString("indented").orElse("");
    if (keys.size() == 1 && isMarker(prefix)) {
      return linePrefix(prefix);
    }
    if (keys.size() == 2 && isMarker(start) && isMarker(end)) {
      return delimited(start, end);
    }
    if (keys.size() == 1 && isMarker(indented)) {
      return indented(indented);
    }
    Slot first = keys.isEmpty() ? new Slot("", null) : keys.slots.values().iterator().next();
    throw new DiagnosticException(
        Diagnostic.error(
                "a comment syntax needs \"prefix\", or \"start\" and \"end\", or \"indented\"")
            .at(first.line, first.column)
            .withHint("quote the marker, as in {prefix: \"%\"}"));
  }

  private static boolean isMarker(String marker) {
    return !marker.isBlank() && marker.indexOf('\n') < 0;
  }

  private static void check(String marker) {
    if (!isMarker(marker)) {
      throw new IllegalArgumentException("a comment marker must be one line, and not blank");
    }
  }
}
