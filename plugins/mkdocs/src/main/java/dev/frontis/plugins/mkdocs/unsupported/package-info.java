/** Warns of what a project loses since Frontis runs no Python, and of nothing else. */
@NullMarked
package dev.frontis.plugins.mkdocs.unsupported;

import org.jspecify.annotations.NullMarked;
