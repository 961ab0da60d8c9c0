/** Frontis's own sites and bare folders. Other kinds extend these rules. */
@NullMarked
package dev.frontis.engine.internal.conventions.frontis;

import org.jspecify.annotations.NullMarked;
