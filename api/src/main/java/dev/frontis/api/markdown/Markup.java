package dev.frontis.api.markdown;

/**
 * Collects what a syntax writes, in order. Frontis implements this, and may add methods.
 *
 * <p>Markdown that is written here is part of the page: it shares the page's link definitions,
 * footnotes and heading ids, and all syntaxes and hooks apply to it.
 */
public interface Markup {
  /** Adds HTML as it is. */
  Markup html(String html);

  /**
   * Adds text, escaped so that it is safe in an element and in a double-quoted attribute. Outside a
   * tag, it counts among the words from which a heading's id is made.
   */
  Markup text(String text);

  /** Adds Markdown that is read as the inside of a paragraph. */
  Markup inline(String markdown);

  /**
   * Adds Markdown that is read as blocks, and that starts on the line after the block's first, as
   * {@link Block#body()} does.
   *
   * @throws IllegalStateException if an inline syntax calls this
   */
  Markup blocks(String markdown);

  /**
   * Adds Markdown that is read as blocks.
   *
   * @param line the {@linkplain Located#line() line} on which it starts; or 0 if it comes from
   *     elsewhere, so that all of it has the line of the block in hand
   * @throws IllegalStateException if an inline syntax calls this
   */
  Markup blocks(String markdown, int line);
}
