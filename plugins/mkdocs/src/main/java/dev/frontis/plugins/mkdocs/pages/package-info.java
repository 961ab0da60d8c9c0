/** The pages of a project as MkDocs's plugins see them: their paths, order and front matter. */
@NullMarked
package dev.frontis.plugins.mkdocs.pages;

import org.jspecify.annotations.NullMarked;
