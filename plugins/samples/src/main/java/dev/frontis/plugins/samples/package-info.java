/** Checked samples: the Java in a site's pages is compiled and run by the check. */
@NullMarked
package dev.frontis.plugins.samples;

import org.jspecify.annotations.NullMarked;
