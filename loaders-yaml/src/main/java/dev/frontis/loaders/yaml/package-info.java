/** YAML front matter, data files and multi-document streams. */
@NullMarked
package dev.frontis.loaders.yaml;

import org.jspecify.annotations.NullMarked;
