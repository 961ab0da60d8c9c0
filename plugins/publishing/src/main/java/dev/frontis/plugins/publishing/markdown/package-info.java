/** Turns the HTML of a page back into Markdown, for tools that read text. */
@NullMarked
package dev.frontis.plugins.publishing.markdown;

import org.jspecify.annotations.NullMarked;
