/** What the dialects share. Not for use outside this module. */
@NullMarked
package dev.frontis.markdown.internal;

import org.jspecify.annotations.NullMarked;
