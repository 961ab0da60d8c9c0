/** The plugins of MkDocs that leave files out, rename them or find them by name. */
@NullMarked
package dev.frontis.plugins.mkdocs.files;

import org.jspecify.annotations.NullMarked;
