/** The tags plugin of Material for MkDocs. */
@NullMarked
package dev.frontis.plugins.mkdocs.tags;

import org.jspecify.annotations.NullMarked;
