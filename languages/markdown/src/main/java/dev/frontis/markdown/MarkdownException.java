package dev.frontis.markdown;

/** A text that is refused, because it passes one of the limits that keep conversion quick. */
public final class MarkdownException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final String hint;

  /** Takes the line, counted from 1, what is wrong there, and how to mend it. */
  public MarkdownException(int line, String message, String hint) {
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
