/** Jekyll's sites, built as Jekyll 4.3 builds them. */
@NullMarked
package dev.frontis.engine.internal.conventions.jekyll;

import org.jspecify.annotations.NullMarked;
