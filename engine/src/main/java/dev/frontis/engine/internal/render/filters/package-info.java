/** The Liquid filters that Jekyll and Bridgetown add to the language. */
@NullMarked
package dev.frontis.engine.internal.render.filters;

import org.jspecify.annotations.NullMarked;
