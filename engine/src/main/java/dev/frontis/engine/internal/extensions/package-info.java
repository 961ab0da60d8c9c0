/** Calls built-in and plugin extensions alike, and says which one failed. */
@NullMarked
package dev.frontis.engine.internal.extensions;

import org.jspecify.annotations.NullMarked;
