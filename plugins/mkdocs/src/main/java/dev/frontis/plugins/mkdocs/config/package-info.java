/** Reads the settings of MkDocs, and says which of them Frontis follows. */
@NullMarked
package dev.frontis.plugins.mkdocs.config;

import org.jspecify.annotations.NullMarked;
