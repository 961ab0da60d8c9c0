package dev.frontis.api.markdown;

import java.util.List;

/** A block of a {@link BlockSyntax}. Its groups are those of its first line. */
public interface Block extends Span {
  /**
   * Returns all lines of the block, with the first and any closing one, as the {@link Extent} saw
   * them. Blank lines at the end are left out.
   */
  List<String> lines();

  /**
   * Returns the lines between the first and any closing one, each with a line feed, less the
   * indentation that they share, up to four columns.
   */
  String body();

  /** Returns the Markdown of the {@linkplain BlockSyntax#takesParagraph paragraph taken}, or "". */
  String paragraph();
}
