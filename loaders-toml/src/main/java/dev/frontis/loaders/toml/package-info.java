/** TOML front matter and data files. */
@NullMarked
package dev.frontis.loaders.toml;

import org.jspecify.annotations.NullMarked;
