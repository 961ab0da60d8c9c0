/** The blog plugin of Material for MkDocs. */
@NullMarked
package dev.frontis.plugins.mkdocs.blog;

import org.jspecify.annotations.NullMarked;
