/** The content of paragraphs, headings and cells, read in linear time. */
@NullMarked
package dev.frontis.markdown.internal.inline;

import org.jspecify.annotations.NullMarked;
