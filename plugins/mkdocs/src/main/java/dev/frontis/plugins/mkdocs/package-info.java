/**
 * What MkDocs and its plugins do with {@code mkdocs.yml}. The config holds that file under the key
 * {@code mkdocs}, with {@code plugins} and {@code markdown_extensions} as maps by name.
 */
@NullMarked
package dev.frontis.plugins.mkdocs;

import org.jspecify.annotations.NullMarked;
