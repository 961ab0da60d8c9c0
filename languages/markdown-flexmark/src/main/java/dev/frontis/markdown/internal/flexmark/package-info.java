/** Markdown through flexmark's own parser and renderer, which any of its extensions can join. */
@NullMarked
package dev.frontis.markdown.internal.flexmark;

import org.jspecify.annotations.NullMarked;
