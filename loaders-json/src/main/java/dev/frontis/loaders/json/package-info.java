/** JSON front matter and data files. */
@NullMarked
package dev.frontis.loaders.json;

import org.jspecify.annotations.NullMarked;
