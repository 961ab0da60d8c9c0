/** Finds the samples of a page, and the lines at which they are written. */
@NullMarked
package dev.frontis.plugins.samples.page;

import org.jspecify.annotations.NullMarked;
