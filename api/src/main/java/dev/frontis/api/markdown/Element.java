package dev.frontis.api.markdown;

import org.jspecify.annotations.Nullable;

/** An HTML element that Markdown made, which a {@link MarkdownHook} may change. */
public interface Element extends Located {
  /** Returns the name of the tag, such as "a" or "h2". */
  String tag();

  /** Returns the value of an attribute, not escaped, or null if the element lacks it. */
  @Nullable String attribute(String name);

  /**
   * Sets an attribute, or with null removes it. Frontis escapes the value.
   *
   * @throws IllegalArgumentException if no attribute can have this name
   */
  void setAttribute(String name, @Nullable String value);

  /** Returns the words without markup, not escaped. For an image, this is its alternative text. */
  String text();

  /** Returns the HTML inside the element. An image has none. */
  String content();

  /** Sets the HTML inside the element. An image ignores it. */
  void setContent(String html);

  /** Puts HTML before and after the element, outside of what earlier calls put there. */
  void wrap(String before, String after);

  /** Writes this HTML in place of the element, inside any wrapping. Later hooks are not called. */
  void replace(String html);
}
