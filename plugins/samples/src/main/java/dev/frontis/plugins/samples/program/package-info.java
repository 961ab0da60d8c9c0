/** Makes one Java program of the samples of a page. */
@NullMarked
package dev.frontis.plugins.samples.program;

import org.jspecify.annotations.NullMarked;
