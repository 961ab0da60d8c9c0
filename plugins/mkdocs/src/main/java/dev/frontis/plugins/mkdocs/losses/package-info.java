/** The warning for something that a project does not get, and how the project accepts that. */
@NullMarked
package dev.frontis.plugins.mkdocs.losses;

import org.jspecify.annotations.NullMarked;
