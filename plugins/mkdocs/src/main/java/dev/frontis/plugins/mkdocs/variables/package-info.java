/** The plugins {@code macros} and {@code markdownextradata}, which read pages as Jinja. */
@NullMarked
package dev.frontis.plugins.mkdocs.variables;

import org.jspecify.annotations.NullMarked;
