/** The settings of a site whose Markdown was written for Python-Markdown, as in MkDocs. */
/** What the dialects share. Not for use outside this module. */
@NullMarked
package dev.frontis.markdown.internal.python;

import org.jspecify.annotations.NullMarked;
