/**
 * The standard filters. They are enum constants because a lambda for each would be a class to make
 * at start-up.
 */
@NullMarked
package dev.frontis.liquid.internal.filters;

import org.jspecify.annotations.NullMarked;
