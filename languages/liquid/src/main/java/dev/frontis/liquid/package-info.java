/** The Liquid template language. Start at {@link dev.frontis.liquid.Liquid}. */
@NullMarked
package dev.frontis.liquid;

import org.jspecify.annotations.NullMarked;
