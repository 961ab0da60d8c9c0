/** Runs programs in another JVM, with limits. */
@NullMarked
package dev.frontis.plugins.samples.run;

import org.jspecify.annotations.NullMarked;
