/** Lexers, and Rouge's names for languages and tokens. */
@NullMarked
package dev.frontis.markdown.internal.highlight;

import org.jspecify.annotations.NullMarked;
