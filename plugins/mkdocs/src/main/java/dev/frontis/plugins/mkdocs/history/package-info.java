/** What MkDocs's plugins read from the history of a git checkout. */
@NullMarked
package dev.frontis.plugins.mkdocs.history;

import org.jspecify.annotations.NullMarked;
