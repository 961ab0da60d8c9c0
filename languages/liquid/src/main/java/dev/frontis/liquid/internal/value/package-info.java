/** Text, numbers, lists and times, with the behaviour that templates written for Ruby expect. */
@NullMarked
package dev.frontis.liquid.internal.value;

import org.jspecify.annotations.NullMarked;
