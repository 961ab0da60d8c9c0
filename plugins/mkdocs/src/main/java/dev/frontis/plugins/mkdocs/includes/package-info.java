/** The plugin {@code include-markdown}. Its tags look like Jinja's, but are a language apart. */
@NullMarked
package dev.frontis.plugins.mkdocs.includes;

import org.jspecify.annotations.NullMarked;
