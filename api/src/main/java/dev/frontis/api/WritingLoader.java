package dev.frontis.api;

/**
 * A loader that can also write, so that its files can be edited and converted. What it writes is
 * read again, and refused unless it holds the intended values. Thread-safe.
 */
public interface WritingLoader extends FrontMatterLoader {
  /**
   * Returns a whole block, with its delimiters and a final line end.
   *
   * @throws DiagnosticException naming the key, if the format cannot hold a value
   */
  String write(FrontMatter frontMatter, WriteStyle style);

  /**
   * Returns the text of {@code file}, which this loader reads, with one edit made. By default only
   * the lines of that key are replaced, with those that {@link #write} gives it. If the file would
   * then not read as meant, the block is written afresh. What is lost either way is told to {@link
   * Source#warn}, and becomes a warning of the edited document.
   */
  default String edit(Source file, Edit edit) {
    return LineEdit.apply(this, file, edit);
  }

  /** Returns whether the block of {@code file} has comments, which a conversion would drop. */
  default boolean hasComments(Source file) {
    return false;
  }
}
