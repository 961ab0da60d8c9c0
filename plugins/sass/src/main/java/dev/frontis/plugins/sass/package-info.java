/** Sass and SCSS. */
@NullMarked
package dev.frontis.plugins.sass;

import org.jspecify.annotations.NullMarked;
