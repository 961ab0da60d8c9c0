package dev.frontis.markdown.internal;

/**
 * How a reader refuses a text that passes one of its limits. Users of the library get it as a
 * {@code MarkdownException}.
 */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final String hint;

  /** Takes the line, counted from 1, what is wrong there, and how to mend it. */
  public LimitException(int line, String message, String hint) {
    super(message);
    this.line = line;
    this.hint = hint;
  }

  /** The line of the converted text, counted from 1. */
  public int line() {
    return line;
  }

  /** What the author can do about it; never null. */
  public String hint() {
    return hint;
  }
}
