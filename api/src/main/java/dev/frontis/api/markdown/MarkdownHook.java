package dev.frontis.api.markdown;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteExtension;

/**
 * Changes the links, images, headings and code blocks that Markdown makes. Override only the
 * methods that you need: a kind of element that no hook asks for costs nothing.
 *
 * <p>Hooks run once a text is converted, on its elements from first to last, an inner element
 * before the one around it. Each element goes through all hooks in their order, and each sees what
 * the earlier ones did. Elements written as HTML, by the author or by an extension, are not seen.
 * The {@linkplain dev.frontis.api.markdown package} has the rules for threads and problems.
 */
public interface MarkdownHook extends SiteExtension {
  /**
   * Sees an {@code a} element. Its {@code href} is as the author wrote it, perhaps percent-encoded.
   * A relative link to a source file is pointed at that file's URL after the hooks, except in a
   * Jekyll site, where that happens before the text is read.
   */
  default void link(Element link, Context context) {}

  /** Sees an {@code img} element. Its {@code src} is treated as the {@code href} of a link is. */
  default void image(Element image, Context context) {}

  /**
   * Sees an element from {@code h1} to {@code h6}. A table of contents that the Markdown asked for
   * is already written, with the {@code id} that the heading has here.
   */
  default void heading(Element heading, Context context) {}

  /** Sees a fenced or indented block of code. */
  default void code(CodeBlock code, Context context) {}
}
