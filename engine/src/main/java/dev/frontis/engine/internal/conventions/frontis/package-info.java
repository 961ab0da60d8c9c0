/** Frontis's own sites and bare folders. */
@NullMarked
package dev.frontis.engine.internal.conventions.frontis;

import org.jspecify.annotations.NullMarked;
