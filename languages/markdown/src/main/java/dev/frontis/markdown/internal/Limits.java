package dev.frontis.markdown.internal;

/** The limits that all dialects share, and their errors. */
public final class Limits {
  /** How deep quotes and lists may nest; and, counted apart, emphasis, links and images. */
  public static final int MAX_DEPTH = 100;

  private Limits() {}

  public static LimitException tooDeep(int line) {
    return new LimitException(
        line,
        "Markdown is nested more than " + MAX_DEPTH + " levels deep",
        "use fewer levels of quotes, lists or emphasis, or put this text in a code block");
  }
}
