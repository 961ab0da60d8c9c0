/** The plugin mkdocs-glightbox, with a viewer of Frontis's own. */
@NullMarked
package dev.frontis.plugins.mkdocs.lightbox;

import org.jspecify.annotations.NullMarked;
