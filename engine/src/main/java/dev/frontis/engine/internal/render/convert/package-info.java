/** The built-in converters, and what is done to their results. */
@NullMarked
package dev.frontis.engine.internal.render.convert;

import org.jspecify.annotations.NullMarked;
