/** Markdown to HTML, with syntax highlighting. Start at {@link dev.frontis.markdown.Markdown}. */
@NullMarked
package dev.frontis.markdown;

import org.jspecify.annotations.NullMarked;
